// A search for Connect Four that prints a trace. Check it with:
//   TTFUZZ_TRACE=search.trace dotnet run && ttfuzz check search.trace
using System;
using System.Linq;
using System.Numerics;
using System.Runtime.CompilerServices;
using Ttfuzz;

namespace ConnectFour;

/// <summary>Each column has seven bits, of which the top one stays free.</summary>
internal readonly record struct Board(ulong Own, ulong All)
{
    public const int Width = 7, Height = 6;

    public ulong Key => (Own + All + 1) * 0x9e3779b97f4a7c15;
    public bool IsLost => Lines(Own ^ All, 4) > 0;
    public int Eval => 9 * (Lines(Own, 3) - Lines(Own ^ All, 3)) + 2 * (Lines(Own, 2) - Lines(Own ^ All, 2));

    public bool IsOpen(int column) => (All >> (7 * column + Height - 1) & 1) == 0;

    public Board After(int column) => new(Own ^ All, All | (All + (1UL << 7 * column)));

    /// <summary>X is the side to move. The text comes from the board, and not from the key.</summary>
    public string Text()
    {
        (ulong own, ulong all) = this;
        string Row(int y) => string.Concat(Enumerable.Range(0, Width).Select(x => ".OX"[(int)((all >> (7 * x + y) & 1) + (own >> (7 * x + y) & 1))]));
        return string.Join('/', Enumerable.Range(0, Height).Reverse().Select(Row));
    }

    /// <summary>Counts the lines of so many stones.</summary>
    private static int Lines(ulong stones, int length)
    {
        int count = 0;
        for (int way = 1; way <= 8; way += way == 1 ? 5 : 1)
        {
            ulong starts = stones;
            for (int more = 1; more < length; more++) starts &= starts >> way;
            count += BitOperations.PopCount(starts);
        }
        return count;
    }
}

internal readonly record struct Entry(ulong Key, int Value, int Depth, int Column, Ttf.Bound Bound);

internal static class Program
{
    private const int Win = 10000, MostNodes = 5000;

    private static readonly Entry[] s_table = new Entry[1 << 16];
    private static int s_nodes;

    /// <summary>Plays a game against itself, on one table.</summary>
    private static void Main()
    {
        Ttf.Mate(Win);
        Board board = default;
        for (int move = 0; move < Board.Width * Board.Height && !board.IsLost; move++)
        {
            int column = 0;
            s_nodes = 0;
            for (int depth = 1; depth <= 12 && s_nodes <= MostNodes; depth++)
            {
                Search(board, 0, depth, -Win, Win);
                if (s_table[SlotOf(board.Key)].Key == board.Key) column = s_table[SlotOf(board.Key)].Column;
            }
            while (!board.IsOpen(column)) column = (column + 1) % Board.Width;
            board = board.After(column);
        }
    }

    /// <summary>The wrapper, through which every call goes.</summary>
    private static int Search(Board board, int ply, int depth, int alpha, int beta)
    {
        Ttf.Enter(depth, alpha, beta, board.Key, board.Text());
        int value = SearchNode(board, ply, depth, alpha, beta);
        Ttf.Leave(value);
        return value;
    }

    private static int SearchNode(Board board, int ply, int depth, int alpha, int beta)
    {
        s_nodes++;
        if (GivesUp()) return 0;
        if (board.IsLost) return ply - Win;
        if (depth <= 0) return board.Eval;
        int first = 3;
        Ttf.Now(depth, alpha, beta);
        if (s_table[SlotOf(board.Key)] is var known && known.Key == board.Key)
        {
            Ttf.Found(board.Key, SlotOf(board.Key), known.Depth, known.Bound, known.Value, known.Column + 1);
            int value = Moved(known.Value, -ply);
            if (known.Depth >= depth && (known.Bound != Ttf.Bound.Upper || value <= alpha) && (known.Bound != Ttf.Bound.Lower || value >= beta))
            {
                Ttf.Hit(value);
                return value;
            }
            first = known.Column;
        }
        int best = -Win, bestColumn = first;
        for (int tried = 0; tried < Board.Width && best < beta; tried++)
        {
            int column = (first + tried) % Board.Width;
            if (!board.IsOpen(column)) continue;
            Ttf.Made(column + 1);
            int value = -Search(board.After(column), ply + 1, depth - 1, -beta, -Math.Max(alpha, best));
            if (GivesUp()) return 0;
            if (value > best) (best, bestColumn) = (value, column);
        }
        if (best == -Win) return 0;
        // bestColumn = first;  // BUG: uncomment this line to store the first move in place of the best
        Store(board.Key, Moved(best, ply), depth, bestColumn, best <= alpha ? Ttf.Bound.Upper : best >= beta ? Ttf.Bound.Lower : Ttf.Bound.Exact);
        return best;
    }

    private static bool GivesUp()
    {
        Ttf.GaveUp(s_nodes > MostNodes);
        return s_nodes > MostNodes;
    }

    /// <summary>The trace takes 0 for no move, so it gets a column plus 1.</summary>
    private static void Store(ulong key, int value, int depth, int column, Ttf.Bound bound, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        Ttf.Stored(key, SlotOf(key), depth, bound, value, column + 1, file, line);
        s_table[SlotOf(key)] = new Entry(key, value, depth, column, bound);
    }

    private static int SlotOf(ulong key) => (int)(key >> 48);

    /// <summary>The table counts a win from its node, and the search from the root.</summary>
    private static int Moved(int value, int plies) => value > Win - 100 ? value + plies : value < 100 - Win ? value - plies : value;
}
