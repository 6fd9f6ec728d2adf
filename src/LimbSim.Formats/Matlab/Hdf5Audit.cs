using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace LimbSim.Formats;

/// <summary>
/// Walks a MAT 7.3 file's structure before PureHDF does, because that takes memory for any size it is told and follows any loop. This
/// covers the structures that MATLAB writes, from the "HDF5 File Format Specification", but not the dense indexes of later versions.
/// </summary>
internal sealed class Hdf5Audit(FileStream file)
{
    // MATLAB's own header comes first, and addresses count from its end.
    private const int BaseOffset = 512,
        SymbolBytes = 40,
        MostBlockBytes = 1 << 26;
    private const ulong NoAddress = ulong.MaxValue;
    private const int Link = 0x06,
        Layout = 0x08,
        Continuation = 0x10,
        SymbolTable = 0x11,
        SharedFlag = 2;

    private readonly ulong fileBytes = (ulong)file.Length;
    private readonly Queue<ulong> objects = [];
    private readonly HashSet<ulong> seen = [];

    /// <summary>The name of the object at each address, within its group, as far as the walk found them.</summary>
    public Dictionary<ulong, string> LinkNames { get; } = [];

    public void Check()
    {
        ReadOnlySpan<byte> superblock = Read(0, 100);
        Require(superblock[1..].StartsWith("HDF\r\n"u8));
        (int sizesAt, int addressesAt) = superblock[8] switch
        {
            0 => (13, 24),
            1 => (13, 28),
            _ => (9, 12),
        };
        Require(superblock[sizesAt..] is [8, 8, ..] && Address(superblock, addressesAt) == BaseOffset);
        if (Address(superblock, addressesAt + 16) is var declared && declared > fileBytes)
        {
            throw new InvalidDataException(Invariant($"it declares {declared:N0} bytes, and has {fileBytes:N0}"));
        }

        if (superblock[8] < 2)
        {
            CheckSymbol(superblock[(addressesAt + 32)..]);
        }
        else
        {
            objects.Enqueue(Address(superblock, addressesAt + 24));
        }

        while (objects.TryDequeue(out ulong address))
        {
            if (seen.Add(address))
            {
                CheckObject(address);
            }
        }
    }

    private static void Require(bool holds)
    {
        if (!holds)
        {
            throw new InvalidDataException("its HDF5 structure makes no sense");
        }
    }

    private static ulong Address(ReadOnlySpan<byte> bytes, int at) => Hdf5Messages.Number(bytes, at, 8);

    private void CheckObject(ulong address)
    {
        ReadOnlySpan<byte> start = Read(address, 16);
        bool isNew = start.StartsWith("OHDR"u8);
        int flags = start[5],
            sizeAt = isNew ? 6 + ((flags & 0x20) / 2) + ((flags & 0x10) / 4) : 8,
            sizeBytes = isNew ? 1 << (flags & 3) : 4;
        int prefixBytes = !isNew ? 8
            : (flags & 4) == 0 ? 4
            : 6,
            typeBytes = isNew ? 1 : 2;
        var blocks = new Queue<(ulong Address, ulong Bytes)>();
        blocks.Enqueue(
            (
                address + (ulong)(isNew ? sizeAt + sizeBytes : 16),
                Hdf5Messages.Number(Read(address, (ulong)(sizeAt + sizeBytes)), sizeAt, sizeBytes)
            )
        );
        while (blocks.TryDequeue(out (ulong Address, ulong Bytes) block))
        {
            Require(seen.Add(block.Address));
            for (ReadOnlySpan<byte> rest = Read(block.Address, block.Bytes); rest.Length >= prefixBytes; )
            {
                int type = (int)Hdf5Messages.Number(rest, 0, typeBytes);
                ReadOnlySpan<byte> message = rest.Slice(
                    prefixBytes,
                    BinaryPrimitives.ReadUInt16LittleEndian(rest[typeBytes..])
                );
                if (type == Continuation)
                {
                    // A new block has a signature before its messages and a checksum after them.
                    blocks.Enqueue(
                        isNew
                            ? (Address(message, 0) + 4, Address(message, 8) - 8)
                            : (Address(message, 0), Address(message, 8))
                    );
                }
                else if ((rest[typeBytes + 2] & SharedFlag) == 0)
                {
                    CheckMessage(type, message);
                }

                rest = rest[(prefixBytes + message.Length)..];
            }
        }
    }

    private void CheckMessage(int type, ReadOnlySpan<byte> message)
    {
        Require(Hdf5Messages.HoldsWhatItDeclares(type, message));
        switch (type)
        {
            case SymbolTable:
                CheckGroup(message);
                break;
            case Link:
                objects.Enqueue(Hdf5Messages.TargetOfLink(message));
                break;
            case Layout when Hdf5Messages.ChunkTree(message) is (not NoAddress and var tree, var dimensions):
                // A chunk's key opens with its length.
                int keyBytes = 8 + (8 * dimensions);
                Require(
                    Leaves(tree, keyBytes, null)
                        .All(chunk => (double)Address(chunk, keyBytes) + Hdf5Messages.Number(chunk, 0, 4) <= fileBytes)
                );
                break;
        }
    }

    /// <summary>An entry in a group may repeat the addresses of its own members.</summary>
    private void CheckSymbol(ReadOnlySpan<byte> symbol)
    {
        objects.Enqueue(Address(symbol, 8));
        if (symbol[16] == 1)
        {
            CheckGroup(symbol[24..]);
        }
    }

    private void CheckGroup(ReadOnlySpan<byte> addresses)
    {
        byte[] heap = Read(Address(addresses, 8), 32),
            names = Read(Address(heap, 24), Address(heap, 8));
        foreach (ulong node in Leaves(Address(addresses, 0), keyBytes: 8, null).Select(entry => Address(entry, 8)))
        {
            Require(seen.Add(node));
            foreach (
                byte[] symbol in Read(node + 8, Hdf5Messages.Number(Read(node, 8), 6, 2) * SymbolBytes)
                    .Chunk(SymbolBytes)
            )
            {
                ReadOnlySpan<byte> name = names.AsSpan(checked((int)Address(symbol, 0)));
                LinkNames[Address(symbol, 8)] = StoredText.FromBytes(name[..name.IndexOf((byte)0)]);
                CheckSymbol(symbol);
            }
        }
    }

    /// <summary>The keys and addresses at the foot of a B-tree; none if it was walked before. Its levels must count down, so it cannot loop.</summary>
    private byte[][] Leaves(ulong address, int keyBytes, int? level)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        byte[] head = Read(address, 8);
        bool isNew = seen.Add(address);
        Require(head.AsSpan().StartsWith("TREE"u8) && (level is null || (isNew && head[5] == level)));
        byte[][] entries = isNew
            ? [.. Read(address + 24, Hdf5Messages.Number(head, 6, 2) * (ulong)(keyBytes + 8)).Chunk(keyBytes + 8)]
            : [];
        return head[5] == 0
            ? entries
            : [.. entries.SelectMany(entry => Leaves(Address(entry, keyBytes), keyBytes, head[5] - 1))];
    }

    private byte[] Read(ulong address, ulong count)
    {
        Require(address < fileBytes && count <= MostBlockBytes && BaseOffset + address + count <= fileBytes);
        var bytes = new byte[count];
        file.Position = BaseOffset + (long)address;
        file.ReadExactly(bytes);
        return bytes;
    }
}
