using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace SeismicTui.Motions;

/// <summary>One channel of ground acceleration, in g, evenly sampled from time zero. The samples are never changed.</summary>
internal sealed class Motion(string name, double timeStep, double[] accelerations)
{
    public const double Gravity = 9.80665;

    public string Name { get; } = name;

    public double TimeStep { get; } = timeStep;

    public double[] Accelerations { get; } = accelerations;

    public double Duration => (Accelerations.Length - 1) * TimeStep;

    /// <summary>A hash of the time step and the samples. The name is no part of it.</summary>
    public string Fingerprint => field ??= Hash();

    public double PeakAcceleration => Math.Max(Math.Abs(Accelerations.Min()), Math.Abs(Accelerations.Max()));

    private string Hash()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(BitConverter.GetBytes(TimeStep));
        hash.AppendData(MemoryMarshal.AsBytes(Accelerations.AsSpan()));
        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 16);
    }
}
