using System.Text.RegularExpressions;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>
/// Reads answers in words. "Much more shade" and "Much more water" are one wording, "Much more {item}", whose ratio is
/// in favour of the item that it names. The ratio of any other wording is that of the first item to the second.
/// </summary>
/// <param name="areSides">Whether the words only choose a side, and another column says how strongly.</param>
internal sealed partial class WordedAnswers(AnswerCollector found, bool areSides)
{
    private const string Item = "{item}";

    // A scale has no more steps than this, in any language. More different texts are comments.
    private const int MostWordings = 60;
    private const int LongestWording = 200;
    private const int MostRemembered = 20_000;

    private readonly Dictionary<(string Cell, string A, string B), double?> _known = [];
    private readonly Dictionary<string, string> _unknown = [];
    private (string Cell, string Place)? _first;

    public static bool AreIn(string cell) =>
        cell.Length <= LongestWording && cell.Any(char.IsLetter) && !Cells.IsEntry(cell);

    /// <returns>How many times a outweighs b; null for no answer. Words that are not known give 1 for now.</returns>
    public double? RatioIn(Row row, int column, string a, string b)
    {
        var key = (Cell: row[column], a, b);
        if (!_known.TryGetValue(key, out var ratio))
        {
            ratio = Work(row, column, a, b);
            if (_known.Count < MostRemembered)
            {
                _known[key] = ratio;
            }
        }

        return ratio;
    }

    /// <summary>How strongly, as in "5" or "5 – strongly", without saying which way.</summary>
    public double? StrengthIn(Row row, int column) =>
        found.Options.Meanings.TryGetValue(Names.Key(row[column]), out var meant) ? meant
        : NumberIn(row[column])
            ?? (Verdicts.OfWord(row[column]) is Verdict.Tie ? 1 : Unknown(row, column, row[column]));

    /// <summary>Asks about all the unknown words at once.</summary>
    public void RequireAllKnown()
    {
        if (_first is var (cell, place))
        {
            var others = _unknown.Count > 1 ? $" The file has these wordings: {Names.List(_unknown.Values)}." : "";
            throw new InvalidFileException(
                $"{Names.Quote(cell)} is not a number. Write it like 3, 2.5 or 1/3, or say what ratio it stands "
                + $"for.{others}")
            {
                SettledBy = ReadSetting.Meanings,
                Choices = [.. _unknown.Values],
            }.At(place);
        }
    }

    private double? Work(Row row, int column, string a, string b)
    {
        var (cell, meanings) = (Names.Tidy(row[column]), found.Options.Meanings);
        var named = new ItemMentions([a, b]).In(cell);
        var (wording, isSecond) = (cell, named is [var first, ..] && first == b);
        if (named is [var item, ..])
        {
            wording = Without(cell, item, Item);
            wording = named is [_, var other] ? Without(wording, other, "{other}") : wording;
        }

        if (!meanings.TryGetValue(Names.Key(cell), out var ratio)
            && !meanings.TryGetValue(Names.Key(wording), out ratio))
        {
            ratio = (named.Count, Verdicts.OfWord(cell)) switch
            {
                (1, _) when wording == Item => Vote(),
                (1, _) when NumberIn(wording) is { } times => times,
                (0, Verdict.Tie) => 1,
                (0, Verdict.None) => null,
                (0, Verdict.Left) => Vote(),
                (0, Verdict.Right) => 1 / Vote(),
                _ => Unknown(row, column, wording),
            };
        }

        return isSecond ? 1 / ratio : ratio;

        static string Without(string text, string name, string mark) =>
            text.Replace(Names.Tidy(name), mark, StringComparison.OrdinalIgnoreCase);

        double Vote()
        {
            if (!areSides)
            {
                found.NoteVotes();
            }

            return found.Options.WinRatio;
        }
    }

    private double Unknown(Row row, int column, string wording)
    {
        _first ??= (row[column], row.Place(column));
        _unknown.TryAdd(Names.Key(wording), wording);
        return _unknown.Count <= MostWordings
            ? 1
            : throw new InvalidFileException(
                $"{Names.Quote(_first.Value.Cell)} is not a number. Write it like 3, 2.5 or 1/3.")
                .At(_first.Value.Place);
    }

    private static double? NumberIn(string words) =>
        Step().Match(words) is { Success: true } step ? step.Groups[1].Value[0] - '0' : null;

    // One digit, and no other.
    [GeneratedRegex(@"^[^\d]*([1-9])[^\d]*$")]
    private static partial Regex Step();
}
