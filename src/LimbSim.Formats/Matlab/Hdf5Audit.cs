using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace LimbSim.Formats;

/// <summary>
/// Walks a MAT 7.3 file's structure before PureHDF does, because that takes memory for any size it is told and follows
/// any loop. This covers the structures that MATLAB writes, from the "HDF5 File Format Specification", but not the
/// dense indexes of later versions.
/// </summary>
internal sealed class Hdf5Audit(FileStream file)
{
    // MATLAB's own header comes first, and addresses count from its end.
    private const int BaseOffset = 512;
    private const int SuperblockBytes = 100;
    private const int AddressBytes = 8;
    private const int SymbolBytes = 40;
    private const int MostBlockBytes = 1 << 26;
    private const int SharedFlag = 2;
    private const ulong NoAddress = ulong.MaxValue;

    private readonly ulong fileBytes = (ulong)file.Length;
    private readonly Queue<ulong> objects = [];
    private readonly HashSet<ulong> seen = [];

    /// <summary>The name of the object at each address, within its group, as far as the walk found them.</summary>
    public Dictionary<ulong, string> LinkNames { get; } = [];

    public void Check()
    {
        CheckSuperblock();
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

    private static ulong Address(ReadOnlySpan<byte> bytes, int at) => Hdf5Messages.Number(bytes, at, AddressBytes);

    /// <summary>The superblock gives the base address, the file's length, and the root group.</summary>
    private void CheckSuperblock()
    {
        ReadOnlySpan<byte> superblock = Read(0, SuperblockBytes);
        Require(superblock[1..].StartsWith("HDF\r\n"u8));
        int version = superblock[8];
        (int sizesAt, int addressesAt) = version switch
        {
            0 => (13, 24),
            1 => (13, 28),
            _ => (9, 12),
        };
        Require(
            superblock[sizesAt..] is [AddressBytes, AddressBytes, ..] && Address(superblock, addressesAt) == BaseOffset
        );
        ulong declaredBytes = Address(superblock, addressesAt + (2 * AddressBytes));
        if (declaredBytes > fileBytes)
        {
            throw new InvalidDataException(Invariant($"it declares {declaredBytes:N0} bytes, and has {fileBytes:N0}"));
        }

        if (version < 2)
        {
            CheckSymbol(superblock[(addressesAt + (4 * AddressBytes))..]);
        }
        else
        {
            objects.Enqueue(Address(superblock, addressesAt + (3 * AddressBytes)));
        }
    }

    private void CheckObject(ulong address)
    {
        var header = Hdf5ObjectHeader.Of(Read(address, Hdf5ObjectHeader.StartBytes));
        byte[] throughSize = Read(address, (ulong)(header.SizeAt + header.SizeBytes));
        ulong firstBlockBytes = Hdf5Messages.Number(throughSize, header.SizeAt, header.SizeBytes);
        var blocks = new Queue<(ulong Address, ulong Bytes)>();
        blocks.Enqueue((address + (ulong)header.FirstBlockAt, firstBlockBytes));
        while (blocks.TryDequeue(out (ulong Address, ulong Bytes) block))
        {
            Require(seen.Add(block.Address));
            ReadOnlySpan<byte> rest = Read(block.Address, block.Bytes);
            while (rest.Length >= header.PrefixBytes)
            {
                int type = (int)Hdf5Messages.Number(rest, 0, header.TypeBytes);
                int length = BinaryPrimitives.ReadUInt16LittleEndian(rest[header.TypeBytes..]);
                int flags = rest[header.TypeBytes + sizeof(ushort)];
                ReadOnlySpan<byte> message = rest.Slice(header.PrefixBytes, length);
                if (type == Hdf5Messages.Continuation)
                {
                    blocks.Enqueue(header.NextBlock(message));
                }
                else if ((flags & SharedFlag) == 0)
                {
                    CheckMessage(type, message);
                }

                rest = rest[(header.PrefixBytes + length)..];
            }
        }
    }

    private void CheckMessage(int type, ReadOnlySpan<byte> message)
    {
        Require(Hdf5Messages.HoldsWhatItDeclares(type, message));
        switch (type)
        {
            case Hdf5Messages.SymbolTable:
                CheckGroup(message);
                break;
            case Hdf5Messages.Link:
                objects.Enqueue(Hdf5Messages.TargetOfLink(message));
                break;
            case Hdf5Messages.Layout
                when Hdf5Messages.ChunkTree(message) is (not NoAddress and var tree, var dimensions):
                CheckChunks(tree, dimensions);
                break;
        }
    }

    private void CheckChunks(ulong tree, int dimensions)
    {
        // A chunk's key is its length and a mask, of four bytes each, and then its place in every dimension.
        int keyBytes = 8 + (8 * dimensions);
        foreach (byte[] chunk in Leaves(tree, keyBytes, level: null))
        {
            double end = (double)Address(chunk, keyBytes) + Hdf5Messages.Number(chunk, 0, 4);
            Require(end <= fileBytes);
        }
    }

    /// <summary>An entry in a group may repeat the addresses of its own members.</summary>
    private void CheckSymbol(ReadOnlySpan<byte> symbol)
    {
        objects.Enqueue(Address(symbol, 8));
        bool repeatsAddresses = symbol[16] == 1;
        if (repeatsAddresses)
        {
            CheckGroup(symbol[24..]);
        }
    }

    /// <summary>A group is a B-tree of nodes that list its members, and a heap of their names.</summary>
    private void CheckGroup(ReadOnlySpan<byte> addresses)
    {
        const int keyBytes = 8;
        const int nodeHeadBytes = 8;
        byte[] heap = Read(Address(addresses, 8), count: 32);
        byte[] names = Read(address: Address(heap, 24), count: Address(heap, 8));
        foreach (byte[] entry in Leaves(Address(addresses, 0), keyBytes, level: null))
        {
            ulong node = Address(entry, keyBytes);
            Require(seen.Add(node));
            ulong symbolCount = Hdf5Messages.Number(Read(node, nodeHeadBytes), 6, 2);
            foreach (byte[] symbol in Read(node + nodeHeadBytes, symbolCount * SymbolBytes).Chunk(SymbolBytes))
            {
                ReadOnlySpan<byte> name = names.AsSpan(checked((int)Address(symbol, 0)));
                LinkNames[Address(symbol, 8)] = StoredText.FromBytes(name[..name.IndexOf((byte)0)]);
                CheckSymbol(symbol);
            }
        }
    }

    /// <summary>
    /// The keys and addresses at the foot of a B-tree; none if it was walked before. Its levels must count down, so it
    /// cannot loop.
    /// </summary>
    private byte[][] Leaves(ulong address, int keyBytes, int? level)
    {
        const int entriesAt = 24;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        byte[] head = Read(address, 8);
        int ownLevel = head[5];
        bool isNew = seen.Add(address);
        Require(head.AsSpan().StartsWith("TREE"u8) && (level is null || (isNew && ownLevel == level)));
        if (!isNew)
        {
            return [];
        }

        int entryBytes = keyBytes + AddressBytes;
        ulong entryCount = Hdf5Messages.Number(head, 6, 2);
        byte[][] entries = [.. Read(address + entriesAt, entryCount * (ulong)entryBytes).Chunk(entryBytes)];
        return ownLevel == 0
            ? entries
            : [.. entries.SelectMany(entry => Leaves(Address(entry, keyBytes), keyBytes, ownLevel - 1))];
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
