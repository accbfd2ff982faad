using System.Text.RegularExpressions;

namespace Steelyard.Formats.Blocks;

/// <summary>
/// Passes over the matrices that only repeat another. Two experts can also answer alike, and so can one expert under
/// two criteria, so a repeat stays if something shows that it is an answer in its own right.
/// </summary>
internal sealed partial class Repeats
{
    // Matrices this large are not alike by chance, so they are copies even if one has codes for names.
    private const int FewestUnmistakable = 4;

    private readonly bool _isEachGiven;
    private readonly Dictionary<Block, long> _values;
    private readonly ILookup<string, Block> _bySheet;
    private readonly Dictionary<string, long> _sheetValues;
    private readonly bool _doSheetsDiffer;
    private readonly Dictionary<(string, string, string?), Peers> _peers;

    private Repeats(List<Block> blocks, ReadOptions options)
    {
        _isEachGiven = options.Each is not null;
        _values = blocks.ToDictionary(block => block, ValuesOf);
        _bySheet = blocks.ToLookup(block => block.Sheet);
        _sheetValues = _bySheet.ToDictionary(sheet => sheet.Key, sheet => Sum(sheet.Select(block => _values[block])));
        _doSheetsDiffer = _sheetValues.Values.Distinct().Skip(1).Any();
        _peers = blocks.GroupBy(PeersKey).ToDictionary(group => group.Key, group => new Peers(
            group.DistinctBy(block => _values[block]).Count(),
            OnlyOnce(group.Select(block => _values[block])).Any(),
            [.. OnlyOnce(group.SelectMany(block => block.Captions))]));
    }

    public static void PassOver(List<Block> blocks, ReadOptions options)
    {
        var repeats = new Repeats(blocks, options);
        var earlier = new Dictionary<(long Values, string Items, string? Criterion), Block>();
        foreach (var block in blocks.Where(block => block.Fault is null && block.Answers.Count > 0)
            .OrderBy(block => !block.HasNames))
        {
            var values = repeats._values[block];
            var isUnmistakable = !block.IsAllEqual && (!block.HasNames || block.Items.Length >= FewestUnmistakable);
            var criterion = block.Criterion is null ? null : Names.Key(block.Criterion);
            var twin = earlier.GetValueOrDefault((values, block.ItemsKey, criterion))
                ?? (isUnmistakable ? earlier.GetValueOrDefault((values, "", criterion)) : null);
            if (twin is not null && !repeats.StandsApart(block, twin))
            {
                block.PassedOver = "a copy of another matrix";
                continue;
            }

            // A block with no criterion or no names may be a copy of one that has them.
            earlier[(values, block.ItemsKey, criterion)] = earlier[(values, block.ItemsKey, null)] = block;
            earlier[(values, "", criterion)] = earlier[(values, "", null)] = block;
        }
    }

    private bool StandsApart(Block block, Block twin)
    {
        if (block.Expert is not null && Names.Key(block.Expert) != Names.Key(twin.Expert ?? ""))
        {
            return true;
        }

        var lacksCriterion = block.Criterion is null && twin.Criterion is not null && block.Range != twin.Range;
        if (lacksCriterion || block.HasNames != twin.HasNames)
        {
            return false;
        }

        return block.Sheet == twin.Sheet ? HasOwnCaption(block, twin) : IsOnLikeSheet(block, twin);
    }

    /// <summary>Whether the two sheets are one template, filled in twice.</summary>
    private bool IsOnLikeSheet(Block block, Block twin)
    {
        var isAsLong = _bySheet[block.Sheet].Count() == _bySheet[twin.Sheet].Count();
        return AreNumberedAlike(block.Sheet, twin.Sheet)
            || (isAsLong && (_isEachGiven || _sheetValues[block.Sheet] != _sheetValues[twin.Sheet]))
            || (block.Range == twin.Range && _doSheetsDiffer);
    }

    private bool HasOwnCaption(Block block, Block twin)
    {
        // Workings repeat every matrix of a sheet. If only some are repeated, people have agreed.
        var (different, hasSingle, unique) = _peers[PeersKey(block)];
        var own = block.Captions.FirstOrDefault(unique.Contains);
        if (own is null)
        {
            return _isEachGiven && twin.Captions.Count == block.Captions.Count && hasSingle;
        }

        var isOfAPanel = (different > 1 && block.HasNames) || twin.Captions.Any(other => AreNumberedAlike(other, own));
        return (_isEachGiven || isOfAPanel) && !Workings().IsMatch(own);
    }

    /// <summary>As "Expert 1" and "Expert 2" are. "Sheet1" and "Table 2" say nothing of people.</summary>
    private static bool AreNumberedAlike(string one, string other) =>
        one != other && Digits().Replace(one, "") == Digits().Replace(other, "") && !Furniture().IsMatch(one);

    private static (string, string, string?) PeersKey(Block block) => (block.Sheet, block.ItemsKey, block.Criterion);

    /// <summary>
    /// Equal for blocks with the same ratios in the same places. Ones are left out, as templates pad with them.
    /// </summary>
    private static long ValuesOf(Block block) => Sum(
        from answer in block.Answers
        let size = (long)Math.Round(100 * Math.Log(answer.Ratio) * Math.Sign(answer.B - answer.A))
        where size != 0
        let pair = (Math.Min(answer.A, answer.B), Math.Max(answer.A, answer.B))
        select (long)HashCode.Combine(pair, size) << 32 | (uint)HashCode.Combine(size, pair));

    private static IEnumerable<T> OnlyOnce<T>(IEnumerable<T> values)
        where T : notnull => values.CountBy(value => value).Where(count => count.Value == 1).Select(count => count.Key);

    private static long Sum(IEnumerable<long> hashes) => hashes.Aggregate(0L, (sum, hash) => unchecked(sum + hash));

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits();

    [GeneratedRegex("^(sheet|tab|step|fig|hoja|feuil|planilha|лист|iter)", RegexOptions.IgnoreCase)]
    private static partial Regex Furniture();

    [GeneratedRegex(@"\b(copy|decimal|step|normali[sz]|consisten|calcul|check|eigen|weight)", RegexOptions.IgnoreCase)]
    private static partial Regex Workings();

    /// <summary>The blocks on one sheet that compare the same items under the same criterion.</summary>
    /// <param name="Different">How many different matrices there are.</param>
    /// <param name="HasSingle">Whether any of them comes only once.</param>
    /// <param name="Captions">Those that only one of the blocks has.</param>
    private sealed record Peers(int Different, bool HasSingle, HashSet<string> Captions);
}
