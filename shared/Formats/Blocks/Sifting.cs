using Steelyard.Formats.Answers;

namespace Steelyard.Formats.Blocks;

/// <summary>
/// Finds each block's criterion where a caption gives it, and passes over the blocks that hold no new answers.
/// </summary>
internal static class Sifting
{
    /// <summary>Places the blocks that hold answers, and the empty ones that list the criteria above those.</summary>
    public static void FindCriteria(List<Block> all)
    {
        var filled = Kept(all);
        var known = filled.Select(block => block.ItemsKey).ToHashSet();
        var empty = all.Where(block => block.PassedOver == Lookalikes.Unfilled && known.Add(block.ItemsKey)).ToList();
        PlaceByCaptions([.. all.Intersect([.. filled, .. empty])]);

        var criteria = filled.Select(block => Names.Key(block.Criterion ?? "")).ToHashSet();
        empty.FindAll(block => criteria.Overlaps(block.Items.Select(Names.Key)))
            .ForEach(block => (block.PassedOver, block.Fault) = (null, null));
    }

    /// <summary>A caption or a sheet that names an item of another matrix puts a block under that item.</summary>
    private static void PlaceByCaptions(List<Block> blocks)
    {
        var named = blocks.Where(block => block.HasNames).DistinctBy(block => block.ItemsKey).ToList();
        if (named.Count == 0 || blocks.TrueForAll(block => block.ItemsKey == named[0].ItemsKey))
        {
            return;
        }

        var sets = new LinkedNames(named.SelectMany(block => block.Items, (block, item) => (block.Items[0], item)));
        var mentions = new ItemMentions(named.SelectMany(block => block.Items));
        foreach (var (other, item) in named.SelectMany(block => block.OtherNames.Zip(block.Items)))
        {
            mentions.Add(other, item);
        }

        var open = blocks.FindAll(block => block.Criterion is null);
        foreach (var block in open)
        {
            var own = block.HasNames ? sets.SetOf(block.Items[0]) : -1;
            block.Criterion = block.Captions.Append(block.Sheet)
                .Select(caption => mentions.In(caption).FindAll(item => sets.SetOf(item) != own))
                .FirstOrDefault(items => items.Count == 1)?[0];
        }

        // The goal's matrix stands under nothing, though its title may name an alternative.
        if (open.Count == blocks.Count && open.TrueForAll(block => block.Criterion is not null))
        {
            open.FindAll(block => block.ItemsKey == open[0].ItemsKey).ForEach(block => block.Criterion = null);
        }
    }

    /// <param name="hasTables">Whether other sheets have answers too.</param>
    public static void PassOverWorkings(List<Block> blocks, bool hasTables, ReadOptions options)
    {
        if (hasTables || blocks.Exists(block => !block.IsAllEqual))
        {
            PassOverOnes(blocks, options);
        }

        Repeats.PassOver(Kept(blocks), options);
        foreach (var peers in Kept(blocks).Where(block => block.Fault is null).GroupBy(b => (b.ItemsKey, b.Criterion)))
        {
            GroupMeans.PassOver([.. peers]);
        }
    }

    public static List<Block> Kept(IEnumerable<Block> blocks) => [.. blocks.Where(block => block.PassedOver is null)];

    /// <summary>
    /// A template starts out full of ones, and a table of links may be too. But an expert can also call everything
    /// equal, so such a matrix stays if it is somebody's, or has a place in a hierarchy whose other matrices were
    /// filled in.
    /// </summary>
    private static void PassOverOnes(List<Block> blocks, ReadOptions options)
    {
        var filled = blocks.FindAll(block => !block.IsAllEqual);
        var (sheets, criteria) = (filled.Select(b => b.Sheet).ToHashSet(), filled.Select(b => b.Criterion).ToHashSet());
        var isHierarchy = blocks.Exists(block => block.Criterion is not null);
        var isNameless = !blocks.Exists(block => block.HasNames);
        foreach (var block in blocks.Where(block => block.IsAllEqual))
        {
            var isPlaced = block.HasNames || block.Criterion is not null || isNameless;
            var isLikely = isHierarchy
                ? sheets.Contains(block.Sheet) || !criteria.Contains(block.Criterion)
                : block.Items.Length == 2 && filled.Count > 0;
            var isAnswer = block.Expert is not null || (isPlaced && (isLikely || options.Each is not null));
            block.PassedOver = isAnswer ? null : "a matrix that has nothing but ones";
        }
    }
}
