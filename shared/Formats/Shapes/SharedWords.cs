namespace Steelyard.Formats.Shapes;

/// <summary>In "Which matters more? Bus vs Tram", the question is no part of the first name.</summary>
internal static class SharedWords
{
    // Each way to cut shared words off the titles costs a pass over them, so only so many are tried.
    private const int MostWords = 40;
    private const int MostCuts = 500;

    /// <summary>The right cut is the least one after which the two sides have a name in common.</summary>
    public static List<PairTitle> Drop(List<PairTitle> pairs)
    {
        var cuts = from start in Starts([.. pairs.Select(pair => pair.A)])
                   from end in Starts([.. pairs.Select(pair => Reversed(pair.B))])
                   select pairs.ConvertAll(pair => pair with { A = pair.A[start..].Trim(), B = pair.B[..^end].Trim() });
        if (cuts.Take(MostCuts).FirstOrDefault(PairEvidence.SidesMeet) is { } cut)
        {
            return cut;
        }

        return pairs.TrueForAll(pair => pair.B is [_, .., '?'] && !pair.A.EndsWith('?') && pair.B.TrimEnd('?') != "")
            ? pairs.ConvertAll(pair => pair with { B = pair.B.TrimEnd('?') })
            : pairs;
    }

    /// <summary>Each text without all the words that every one of them begins and ends with.</summary>
    public static List<string> Between(List<string> texts)
    {
        var start = Starts(texts).Last();
        var end = Starts(texts.ConvertAll(text => Reversed(text[start..]))).Last();
        return texts.ConvertAll(text => text[start..^end].Trim());
    }

    /// <summary>0, and the place after each space or mark in the beginning that all the texts share.</summary>
    private static List<int> Starts(List<string> texts) =>
    [
        0,
        .. Enumerable.Range(0, Math.Max(0, texts.Min(text => text.Length) - 1))
            .TakeWhile(i => texts.TrueForAll(text => text[i] == texts[0][i]))
            .Where(i => char.IsWhiteSpace(texts[0][i]) || char.IsPunctuation(texts[0][i]))
            .Select(i => i + 1)
            .TakeLast(MostWords),
    ];

    private static string Reversed(string text) => string.Concat(text.Reverse());
}
