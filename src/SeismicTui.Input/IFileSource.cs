namespace SeismicTui.Input;

/// <summary>
/// The only way a study reads files. On a first run it is the disk, and every answer is kept with the study; on a resume it is
/// what was kept. Paths are absolute, or start with <c>builtin:</c> for the files inside the program.
/// </summary>
internal interface IFileSource
{
    /// <summary>
    /// The files that a path names, in ordinal order: itself, those matching its <c>*</c>, or those directly in a folder.
    /// </summary>
    IReadOnlyList<string> Find(string pattern);

    /// <exception cref="InputException">The file is missing, unreadable or too large.</exception>
    byte[] Read(string path);
}

internal static class FileSources
{
    /// <summary>The file that a path names, where there must be just one.</summary>
    /// <param name="typed">The path as the user wrote it.</param>
    /// <param name="refuse">Makes the refusal, from the problem and its mend.</param>
    public static string FindOne(this IFileSource files, string pattern, string typed, Func<string, string, InputException> refuse) =>
        files.Find(pattern) is [var path] ? path
            : throw refuse($"\"{Excerpt.Printable(typed)}\" does not name one file.", "Check the path.");
}
