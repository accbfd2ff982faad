namespace Steelyard.Formats.Blocks;

/// <summary>Settles whose answers each block holds and under which criterion, or else asks.</summary>
/// <param name="blocks">Those to be read, with what the file or the user has said of them.</param>
/// <param name="isSeveralSheets">Whether answers are read from more than one sheet.</param>
internal sealed class Arrangement(List<Block> blocks, bool isSeveralSheets, ReadOptions options, List<string> warnings)
{
    // As many as a person will read in a message.
    private const int MostListed = 12;

    public void Settle()
    {
        if (blocks.Count > 1 || isSeveralSheets)
        {
            SettleCriteria();
            SettleExperts([.. blocks.GroupBy(block => Names.Key(block.Criterion!)).Select(group => group.ToList())]);
        }

        blocks.ForEach(block => (block.Expert, block.Criterion) = (block.Expert ?? "", block.Criterion ?? ""));
    }

    private void SettleCriteria()
    {
        var inOrder = InOrder();
        if (options.Each == PartMeaning.Criterion && inOrder.Count > 0)
        {
            inOrder.ForEach(placed => placed.Block.Criterion = placed.Criterion);
            warnings.Add(
                "No caption names the criterion of some matrices, so they were taken in order: "
                + $"{Names.List(inOrder.ConvertAll(placed => placed.Criterion))}.");
        }

        var open = blocks.FindAll(block => block.Criterion is null);
        var areAlike = open.DistinctBy(block => block.ItemsKey).Count() <= 1;
        if (options.Each is null && (!areAlike || HasStrangers()))
        {
            throw Ask(inOrder);
        }

        var names = CriteriaByEach(open);
        var isGoal = areAlike && blocks.Exists(block => block.Criterion is not null);
        var goal = blocks.Exists(block => block.Criterion == "") ? "" : names.FirstOrDefault();
        open.Zip(names).ToList().ForEach(pair => pair.First.Criterion = isGoal ? goal : pair.Second);
    }

    /// <summary>Where sheets are experts their matrices are criteria, and the other way about.</summary>
    private List<string> CriteriaByEach(List<Block> open)
    {
        var places = blocks.GroupBy(block => block.Sheet)
            .SelectMany(sheet => sheet.Count() == 1 ? [] : sheet.Zip(Captions([.. sheet])))
            .ToDictionary();
        var areMatrices = options.Each == (isSeveralSheets ? PartMeaning.Expert : PartMeaning.Criterion);
        return open.ConvertAll(block => isSeveralSheets && options.Each == PartMeaning.Criterion ? block.Sheet
            : areMatrices && block.Expert is null ? places.GetValueOrDefault(block, "")
            : "");
    }

    /// <summary>One matrix of criteria, and as many matrices of other items as it has criteria without one.</summary>
    private List<(Block Block, string Criterion)> InOrder()
    {
        var groups = blocks.Where(block => block.Criterion is null).GroupBy(block => block.ItemsKey);
        if (groups.OrderBy(alike => alike.Count())
            .Select(alike => alike.ToList())
            .ToList() is not [[var top], var below]
            || top.Items.Select(Names.Key).Intersect(below[0].Items.Select(Names.Key)).Any())
        {
            return [];
        }

        var used = blocks.Select(block => Names.Key(block.Criterion ?? "")).ToHashSet();
        var criteria = top.Items.Where(item => !used.Contains(Names.Key(item))).ToList();
        return criteria.Count == below.Count ? [.. below.Zip(criteria)] : [];
    }

    /// <summary>Whether blocks that would count as one panel are too unlike for that to go without saying.</summary>
    private bool HasStrangers() => options.Ranges.Count == 0 && blocks.Where(block => block.Expert is null)
        .GroupBy(block => block.Criterion)
        .Any(panel => panel.DistinctBy(block => (block.ItemsKey, IsComputed(block))).Count() > 1);

    private static bool IsComputed(Block block) => 2 * block.Answers.Count(GroupMeans.IsComputed) > block.Answers.Count;

    /// <param name="panels">The blocks under each criterion.</param>
    private void SettleExperts(List<List<Block>> panels)
    {
        var unnamed = blocks.FindAll(block => block.Expert is null);
        var several = panels.FindAll(panel => panel.Count > 1);
        if (isSeveralSheets && (options.Each == PartMeaning.Expert || (options.Each is null && AreSheetsExperts())))
        {
            unnamed.ForEach(block => block.Expert = block.Sheet);
        }
        else if (several.Count > 0)
        {
            // A panel's captions may name its experts once, and later name only the criterion.
            var first = ExpertsOf(several[0]);
            foreach (var panel in several)
            {
                var own = ExpertsOf(panel);
                var isInOrder = panel.Count == first.Count && !own.Intersect(first).Any()
                    && (options.Each is null || !isSeveralSheets);
                panel.Zip(isInOrder ? first : own).ToList().ForEach(pair => pair.First.Expert ??= pair.Second);
            }
        }
        else if (options.Each is null
            && blocks.Select(block => block.Expert).OfType<string>().Distinct().ToList() is [var only])
        {
            unnamed.ForEach(block => block.Expert = only);
        }

        if (options.Each is null && several.Count > 0 && unnamed.Count > 0)
        {
            warnings.Add(
                "Several blocks compare the same items, so they were read as the answers of different experts: "
                + $"{Names.List([.. blocks.Select(block => block.Expert).OfType<string>().Distinct()])}.");
        }

        bool AreSheetsExperts() => several.Count > 0
            && several.TrueForAll(panel => panel.DistinctBy(block => block.Sheet).Count() == panel.Count)
            && (panels.Count == 1 || blocks.DistinctBy(block => block.Sheet).Count() < blocks.Count);
    }

    private static List<string> ExpertsOf(List<Block> panel) =>
        [.. panel.Zip(Captions(panel), (block, caption) => block.Expert ?? caption)];

    /// <summary>
    /// For each of some blocks, the nearest caption that tells it from the others, or else its number.
    /// </summary>
    private static List<string> Captions(List<Block> some)
    {
        var uses = some.SelectMany(block => block.Captions).CountBy(Names.Key).ToDictionary();
        return
        [
            .. some.Select((block, place) =>
                block.Captions.FirstOrDefault(caption => uses[Names.Key(caption)] == 1, $"Matrix {place + 1}")),
        ];
    }

    private InvalidFileException Ask(List<(Block Block, string Criterion)> inOrder)
    {
        var open = blocks.Count(block => block.Criterion is null) > 1
            ? blocks.FindAll(block => block.Criterion is null)
            : blocks;
        var listed = open.GroupBy(block => block.ItemsKey).Take(MostListed).Select(
            alike =>
                $"{Block.Places([.. alike])} "
                + $"({Names.List(alike.First().Items[..Math.Min(2, alike.First().Items.Length)])}…)");
        var more = open.DistinctBy(block => block.ItemsKey).Count() > MostListed ? "; and others" : "";
        var guess = inOrder.Count > 0
            ? $" From {inOrder[0].Block.Place} on, they may be under "
                + $"{Names.List(inOrder.ConvertAll(one => one.Criterion))}."
            : "";
        return new($"the file does not say how these blocks belong together: {string.Join("; ", listed)}{more}.{guess}")
        {
            SettledBy = inOrder.Count > 0 ? ReadSetting.Order : ReadSetting.Ranges,
        };
    }
}
