namespace Steelyard.Formats.Tables;

/// <summary>A role that a column can have. Of several titles that a header has, the first here is taken.</summary>
/// <param name="Titles">In lower case. Titles are compared by their letters and digits alone.</param>
internal sealed record Column(string Role, params string[] Titles)
{
    public static readonly Column A =
        new("a", Side("a", "1", "left", "first")) { LastTitles = Player("a", "1", "home") };
    public static readonly Column B =
        new("b", Side("b", "2", "right", "second")) { LastTitles = Player("b", "2", "away") };
    public static readonly Column Ratio = new(
        "ratio", "ratio", "aoverb", "ratioab", "ab", "value", "judgment", "judgement");

    public static readonly Column Choice =
        new("choice", "choice", "whichmattersmore", "moreimportant", "preferred", "chosen");

    public static readonly Column Multiplier =
        new("multiplier", "multiplier", "howmanytimes", "intensity", "strength", "factor");

    public static readonly Column Winner = new("winner", "winner", "winnertext", "winnername", "winnerid");
    public static readonly Column Loser = new("loser", "loser", "losertext", "losername", "loserid");
    public static readonly Column Tie = new("tie", "tie", "draw", "istie", "winnertie");
    public static readonly Column WonA = new("won_a") { Fits = title => SidedTitle.OfWin(title) is true };
    public static readonly Column WonB = new("won_b") { Fits = title => SidedTitle.OfWin(title) is false };
    public static readonly Column ScoreA = new("score_a") { Fits = title => SidedTitle.OfScore(title) is true };
    public static readonly Column ScoreB = new("score_b") { Fits = title => SidedTitle.OfScore(title) is false };
    public static readonly Column Count = new("count", "count");

    public static readonly Column Expert = new(
        "expert",
        [
            .. from who in "expert judge juror worker respondent annotator rater participant voter evaluator user"
                   .Split(' ')
               from ending in (string[])["", "name", "id"]
               select who + ending,
            "decisionmaker",
            "sessionid",
        ]);

    public static readonly Column Group = new("group", "group", "expertgroup");
    public static readonly Column Weight = new("weight", "expertweight");
    public static readonly Column Excluded = new("excluded", "expertexcluded");
    public static readonly Column Criterion = new("criterion", "criterion", "node", "criteria", "parent", "wrt");
    public static readonly Column Valid = new("valid", "inforce", "valid");
    public static readonly Column Item = new("item", "item", "alternative", "project");

    /// <summary>Those that can be assigned.</summary>
    public static IReadOnlyList<Column> All { get; } =
    [
        A, B, Ratio, Choice, Multiplier, Winner, Loser, Tie, Count, Expert, Group, Weight, Excluded, Criterion, Valid,
        WonA, WonB, ScoreA, ScoreB,
    ];

    public static IEnumerable<string> Roles => All.Select(column => column.Role);

    /// <summary>Knows its title by the words in it, where there are too many ways to write it for a list.</summary>
    public Func<string, bool> Fits { get; init; } = _ => false;

    /// <summary>Titles that count only if nothing else does.</summary>
    public string[] LastTitles { get; init; } = [];

    private static string[] Player(string letter, string digit, string ground) =>
    [
        ground, $"{ground}team", $"team{ground}", $"team{letter}", $"team{digit}", $"player{letter}", $"player{digit}",
    ];

    private static string[] Side(string letter, string digit, string side, string order) =>
    [
        letter, $"item{letter}", $"option{letter}", $"item{digit}", $"option{digit}", side, $"{side}item", order,
        $"{order}item",
    ];
}
