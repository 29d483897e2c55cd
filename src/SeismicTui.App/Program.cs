using SeismicTui.App.Actions;
using SeismicTui.App.Cli;

// Making sense of the arguments takes long enough to be worth overlapping.
if (args is ["run", ..])
{
    WarmUp.Begin();
}

return CommandLine.Run(args, Streams.Standard());
