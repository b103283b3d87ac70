// The ttfuzz kit for tracing a search, for .NET 6 or later. It is yours to copy, under the Apache License 2.0.
#nullable enable
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Globalization;
using System.IO;
using System.Runtime.CompilerServices;
using System.Text;

namespace Ttfuzz;

/// <summary>
/// Prints the trace of a search on one thread. Rename your search, and let all recursive calls go through a wrapper.
/// Do the same for quiescence.
/// <code>
/// int Search(Board board, int depth, int alpha, int beta)
/// {
///     Ttf.Enter(depth, alpha, beta, board.Key, board.Fen());
///     int value = SearchNode(board, depth, alpha, beta);
///     Ttf.Leave(value);
///     return value;
/// }
/// </code>
/// With <see cref="Stored"/>, <see cref="Found"/> and <see cref="Made"/>, a finding names the faulty line.
/// <para>
/// The compiler leaves out every call and its arguments, unless the symbol TTFUZZ_TRACE is defined, as by
/// <c>dotnet build -p:DefineConstants=TTFUZZ_TRACE</c>. The lines then go to standard output, or to the file that the
/// environment variable TTFUZZ_TRACE names.
/// </para>
/// </summary>
public static class Ttf
{
    /// <summary>What a stored value says. None is for one that the lookup never uses.</summary>
    public enum Bound { None, Lower, Upper, Exact }

    private const string Symbol = "TTFUZZ_TRACE";

    // Not Console.Out, whose code page may lack the letters of a board.
    private static readonly StreamWriter s_target =
        Environment.GetEnvironmentVariable(Symbol) is { } name and not ("" or "-") ? new(name) : new(Console.OpenStandardOutput(), bufferSize: 1 << 16);
    private static readonly StringBuilder s_unwritten = new();
    private static readonly Stack<(int Ply, string Text, long GiveUps)> s_openNodes = new();
    private static readonly Dictionary<string, string> s_fileNames = new();
    private static long s_giveUps;

    /// <summary>
    /// Enters a node. The key is the hash key, or 0 if the table has none. Compute the position from the board and not
    /// from the key, with the side to move and no history. The plies are counted for you, unless you give your own.
    /// </summary>
    [Conditional(Symbol)]
    public static void Enter(double depth, double alpha, double beta, ulong key, string position, int? ply = null) =>
        Open(depth, alpha, beta, key, position, ply);

    /// <summary>Leaves it. It is partial if it leaves a move out, as for a singular extension or a later MultiPV line.</summary>
    [Conditional(Symbol)]
    public static void Leave(double value, bool isPartial = false) => Close(value, isPartial);

    /// <summary>Says that the table lets the node return with an entry's value.</summary>
    [Conditional(Symbol)]
    public static void Hit(double value) => Say("hit " + Number(value));

    /// <summary>
    /// Says that the node cuts off by the entry of a child that it does not search. All is as that child would have had
    /// it, so in negamax the window and the value are negated.
    /// </summary>
    [Conditional(Symbol)]
    public static void ChildHit(double depth, double alpha, double beta, ulong key, string position, double value)
    {
        Open(depth, alpha, beta, key, position, null);
        Say("hit " + Number(value));
        Close(value, false);
    }

    /// <summary>Says the node's depth and window, just before the lookup and wherever it raises its own depth.</summary>
    [Conditional(Symbol)]
    public static void Now(double depth, double alpha, double beta) => Say("now " + Window(depth, alpha, beta));

    /// <summary>Says whether a flag of the clock makes the node return. It and all nodes above it are then marked as stopped.</summary>
    [Conditional(Symbol)]
    public static void GaveUp(bool givesUp = true) => s_giveUps += givesUp ? 1 : 0;

    /// <summary>Leaves all open nodes as stopped. Call it where you catch the exception that ends a search.</summary>
    [Conditional(Symbol)]
    public static void Caught()
    {
        s_giveUps++;
        while (s_openNodes.Count > 0) Close(0, false);
    }

    /// <summary>
    /// Says what is stored. Call it in the table's store function, with its arguments after the adjustment for mates,
    /// even if it then writes nothing. End that function's parameters with a file and a line like these, and pass them
    /// on. A finding then names the line that called it.
    /// <para>The slot is null in a dictionary. A move is anything that prints alike each time, or its default for none.</para>
    /// </summary>
    [Conditional(Symbol)]
    public static void Stored<TMove>(ulong key, long? slot, double depth, Bound bound, double value, TMove move, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Say($"store {Row(key, slot, depth, bound, value, move)} {NameOf(file)}:{Number(line)}");

    /// <summary>Says what a probe for a key has found, with the fields as they are held.</summary>
    [Conditional(Symbol)]
    public static void Found<TMove>(ulong key, long? slot, double depth, Bound bound, double value, TMove move) =>
        Say("entry " + Row(key, slot, depth, bound, value, move));

    /// <summary>Says that the node makes a move, before its child is entered. A null move is the default of its type.</summary>
    [Conditional(Symbol)]
    public static void Made<TMove>(TMove move) => Say("move " + Word(move));

    /// <summary>Says that a side that is mated p plies below the root scores -(score - p). For chess over UCI it is not needed.</summary>
    [Conditional(Symbol)]
    public static void Mate(double score) => Say("mate " + Number(score));

    /// <summary>Says that the table has been emptied.</summary>
    [Conditional(Symbol)]
    public static void Clear() => Say("clear");

    /// <summary>
    /// Writes a position of chess. The squares go from 0 for a1 and 1 for b1 to 63 for h8, and an empty one has no
    /// letter. The castling rights are a string such as "Kq", and without an en passant square that is -1.
    /// </summary>
    public static string Fen(Func<int, char> manAt, bool whiteToMove, string castling, int enPassant, int clock)
    {
        var board = new StringBuilder();
        for (int place = 0; place < 64; place++)
        {
            char man = manAt(place ^ 56);
            if (place > 0 && place % 8 == 0) board.Append('/');
            if (char.IsLetter(man)) board.Append(man);
            else if (place % 8 > 0 && char.IsDigit(board[^1])) board[^1]++;
            else board.Append('1');
        }
        string square = enPassant < 0 ? "-" : $"{(char)('a' + enPassant % 8)}{(char)('1' + enPassant / 8)}";
        return $"{board} {(whiteToMove ? 'w' : 'b')} {Word(castling)} {square} {Number(clock)}";
    }

    private static void Open(double depth, double alpha, double beta, ulong key, string position, int? ply)
    {
        string text = position.Trim().ReplaceLineEndings("/");
        ply ??= s_openNodes.TryPeek(out var outer) ? outer.Ply + (outer.Text == text ? 0 : 1) : 0;
        s_openNodes.Push((ply.Value, text, s_giveUps));
        Say($"enter {Number(ply.Value)} {Window(depth, alpha, beta)} {Key(key)} {text}");
    }

    private static void Close(double value, bool isPartial) =>
        Say(s_openNodes.Pop().GiveUps != s_giveUps ? "leave - stopped" : "leave " + Number(value) + (isPartial ? " partial" : ""));

    // Only whole lines are written, since the program prints its own in between.
    private static void Say(string line)
    {
        s_unwritten.Append("ttf ").Append(line).Append('\n');
        if (s_openNodes.Count > 0 && s_unwritten.Length < 4096) return;
        Console.Out.Flush();
        s_target.Write(s_unwritten);
        s_target.Flush();
        s_unwritten.Clear();
    }

    private static string Row<TMove>(ulong key, long? slot, double depth, Bound bound, double value, TMove move) =>
        $"{Key(key)} {(slot is { } index ? Number(index) : "-")} {Number(depth)} {bound.ToString().ToLowerInvariant()} {Number(value)} {Word(move)}";

    // A report is passed on, and should not tell the folders above the working one.
    private static string NameOf(string file)
    {
        if (s_fileNames.TryGetValue(file, out string? name)) return name;
        string below = Path.GetRelativePath(".", file);
        return s_fileNames[file] = below.StartsWith("..", StringComparison.Ordinal) || Path.IsPathRooted(below) ? Path.GetFileName(file) : below;
    }

    private static string Word<T>(T name) =>
        EqualityComparer<T>.Default.Equals(name, default) || Convert.ToString(name, CultureInfo.InvariantCulture) is not { Length: > 0 } text ? "-" : text.Replace(' ', '_');

    private static string Window(double depth, double alpha, double beta) => $"{Number(depth)} {Number(alpha)} {Number(beta)}";

    private static string Key(ulong key) => key == 0 ? "-" : key.ToString("x16", CultureInfo.InvariantCulture);

    private static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);
}
