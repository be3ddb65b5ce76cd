using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// One part of the panels' equations with its far blocks in low rank (a hierarchical matrix; Hackbusch 1999). It holds each
/// image of the part once, and so serves every parity class.
/// </summary>
internal sealed unsafe class CompressedMatrix : IDisposable
{
    /// <summary>So many blocks are found side by side, and their sources then summed in order.</summary>
    private const int BlocksAtOnce = 256;

    private const int BlocksPerTask = 32;

    /// <summary>Blocks are cut from slabs this long, which can have large pages.</summary>
    private const int SlabFloats = (4 << 20) - Simd.MaxLanes;

    private readonly MatrixArena storage = new();
    private readonly BlockEntries entries;
    private readonly List<PackedBlock> farBlocks = [];
    private readonly List<PackedBlock>[] blocksOfLeaf;
    private Matrix<float> spare;

    /// <param name="entries">The function.</param>
    /// <param name="pairs">The clusters of rows and columns that it covers.</param>
    /// <param name="strengths">Columns of sources, with a row for each place.</param>
    /// <param name="workers">The threads.</param>
    public CompressedMatrix(BlockEntries entries, List<Block> pairs, Matrix<float> strengths, Workers workers)
    {
        this.entries = entries;
        Size = pairs.Max(pair => Math.Max(pair.Rows.First + pair.Rows.Count, pair.Columns.First + pair.Columns.Count));
        blocksOfLeaf = [.. Enumerable.Range(0, Size / ClusterTree.Leaf).Select(_ => new List<PackedBlock>())];
        int cells = Size / entries.Tree.CellSize, order = entries.Part.Order;
        Coarse = [.. Enumerable.Range(0, order).Select(_ => NewMatrix(cells, cells, storage))];
        Potentials = [.. Enumerable.Range(0, order).Select(_ => NewMatrix(Size, strengths.Columns, storage))];
        var pending = new Queue<Block>();
        foreach (Block pair in pairs)
        {
            Enumerable.Range(0, order).ToList().ForEach(image => Partition(pair with { Image = image }, pending));
        }

        var rooms = new ConcurrentBag<BlockFactors.Scratch>();
        while (pending.Count > 0)
        {
            Block[] batch = [.. Enumerable.Range(0, Math.Min(BlocksAtOnce, pending.Count)).Select(_ => pending.Dequeue())];
            AddBlocks(batch, strengths, pending, rooms, workers);
        }
    }

    ~CompressedMatrix() => storage.Dispose();

    /// <summary>The places that it covers.</summary>
    public int Size { get; }

    /// <summary>For each image, its matrix between the cells of the coarse mesh.</summary>
    public ComplexMatrix<float>[] Coarse { get; }

    /// <summary>For each image, the potential of each column of sources. The sources' own matrix is never kept.</summary>
    public ComplexMatrix<float>[] Potentials { get; }

    /// <summary>The ranks of all the far blocks: the places that a product needs for their reduced inputs.</summary>
    public int ReducedSize { get; private set; }

    /// <summary>output += one class of the matrix × input, laid out as <see cref="PackedBlock"/> says.</summary>
    public void MultiplyAdd(int parity, float* input, float* reduced, float* output, Workers workers)
    {
        workers.For((farBlocks.Count + BlocksPerTask - 1) / BlocksPerTask, task =>
        {
            for (int index = task * BlocksPerTask; index < Math.Min(farBlocks.Count, (task + 1) * BlocksPerTask); index++)
            {
                farBlocks[index].Reduce(input, reduced);
            }
        });
        workers.For(blocksOfLeaf.Length, leaf =>
        {
            foreach (PackedBlock block in blocksOfLeaf[leaf])
            {
                block.AddTo(leaf * ClusterTree.Leaf, Symmetry.Sign(parity, block.Block.Image), input, reduced, output);
            }
        });
        GC.KeepAlive(this);
    }

    public void Dispose()
    {
        storage.Dispose();
        GC.SuppressFinalize(this);
    }

    private static IEnumerable<Block> Halves(Block block) =>
        block.Columns.Halves is [] || (block.Rows.Halves is not [] && block.Rows.Box.Diagonal > block.Columns.Box.Diagonal)
            ? block.Rows.Halves.Select(half => block with { Rows = half })
            : block.Columns.Halves.Select(half => block with { Columns = half });

    private ComplexMatrix<float> NewMatrix(int rows, int columns, MatrixArena arena) =>
        entries.IsReal ? arena.Real<float>(rows, columns) : arena.Complex<float>(rows, columns);

    private void Partition(Block block, Queue<Block> found)
    {
        if (entries.SourceScale(block) is not null || block is { Rows.Halves: [], Columns.Halves: [] })
        {
            found.Enqueue(block);
            return;
        }

        foreach (Block half in Halves(block))
        {
            Partition(half, found);
        }
    }

    private void AddBlocks(
        Block[] batch, Matrix<float> strengths, Queue<Block> pending, ConcurrentBag<BlockFactors.Scratch> rooms, Workers workers)
    {
        using var arena = new MatrixArena();
        ComplexMatrix<float>[] potentials =
            Array.ConvertAll(batch, block => NewMatrix(block.Rows.Count, strengths.Columns, arena));
        var packed = new PackedBlock?[batch.Length];
        workers.For(batch.Length, index =>
        {
            Block block = batch[index];
            BlockFactors.Scratch room = rooms.TryTake(out BlockFactors.Scratch? idle) ? idle : new(entries.IsReal);
            Matrix<float> own = strengths.RowRange(block.Columns.First, block.Columns.Count);
            if (BlockFactors.Of(entries, block, own, potentials[index], room) is { } factors)
            {
                factors.Coarsen(entries.Tree, Coarse[block.Image]);
                packed[index] = new PackedBlock(factors, entries.IsReal, Allocate);
            }

            rooms.Add(room);
        });
        for (int index = 0; index < batch.Length; index++)
        {
            if (packed[index] is { } block)
            {
                Keep(block, potentials[index]);
            }
            else
            {
                Halves(batch[index]).ToList().ForEach(half => Partition(half, pending));
            }
        }
    }

    private nint Allocate(int floats)
    {
        lock (storage)
        {
            if (floats > spare.Rows || spare.IsEmpty)
            {
                spare = storage.Real<float>(Math.Max(floats, SlabFloats), 1);
            }

            nint start = (nint)Unsafe.AsPointer(ref spare.GetPinnableReference());
            spare = spare.RowRange(floats, spare.Rows - floats);
            return start;
        }
    }

    private void Keep(PackedBlock block, ComplexMatrix<float> potentials)
    {
        Cluster rows = block.Block.Rows;
        Dense.AddScaled(1, potentials, Potentials[block.Block.Image].RowRange(rows.First, rows.Count));
        if (block.IsFar)
        {
            block.Offset = ReducedSize;
            ReducedSize += block.Depth;
            farBlocks.Add(block);
        }

        for (int first = rows.First; first < rows.First + rows.Count; first += ClusterTree.Leaf)
        {
            blocksOfLeaf[first / ClusterTree.Leaf].Add(block);
        }
    }
}
