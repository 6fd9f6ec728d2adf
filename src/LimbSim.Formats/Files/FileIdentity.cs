using System.Runtime.InteropServices;
using System.Text;

namespace LimbSim.Formats;

/// <summary>
/// Which file a path leads to. Two paths to one file have equal identities, whether they differ by a link, a mount or
/// their letter case.
/// </summary>
internal readonly record struct FileIdentity
{
    // Linux's struct statx is laid out alike on every processor.
    private const int StatusBytes = 256;
    private const int InodeOffset = 32;
    private const int DeviceOffset = 136;
    private const int FromWorkingFolder = -100;
    private const uint WantsInode = 0x100;

    private FileIdentity(string description) => Description = description;

    /// <summary>Only its equality with another's means anything.</summary>
    public string Description { get; }

    /// <summary>Null if there is no file there.</summary>
    public static FileIdentity? Of(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        return (OperatingSystem.IsLinux() ? ByInode(path) : null) ?? ByLikeness(path);
    }

    /// <summary>
    /// For systems that we cannot ask. It may take an exact copy for its original, which errs on the safe side. A hard
    /// link of another name is missed, and is safe too, since we replace a file's name and never write into it.
    /// </summary>
    public static FileIdentity? ByLikeness(string path)
    {
        try
        {
            var file = new FileInfo(File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path);
            string name = file.Name.Normalize().ToUpperInvariant();
            return new(Invariant($"{name} {file.Length} {file.CreationTimeUtc.Ticks} {file.LastWriteTimeUtc.Ticks}"));
        }
        catch (IOException)
        {
            // A link that leads nowhere.
            return null;
        }
    }

    private static FileIdentity? ByInode(string path)
    {
        var status = new byte[StatusBytes];
        try
        {
            int failure = Statx(FromWorkingFolder, Encoding.UTF8.GetBytes(path + '\0'), 0, WantsInode, status);
            ulong device = BitConverter.ToUInt64(status, DeviceOffset);
            ulong inode = BitConverter.ToUInt64(status, InodeOffset);
            return failure == 0 && inode != 0 ? new(Invariant($"{device}:{inode}")) : null;
        }
        catch (Exception failure) when (failure is EntryPointNotFoundException or DllNotFoundException)
        {
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, uint wanted, [Out] byte[] status);
}
