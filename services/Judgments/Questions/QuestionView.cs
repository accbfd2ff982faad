using System.Text.Json.Serialization;
using Steelyard.Judgments.Languages;
using Steelyard.Judgments.Surveys;
using Steelyard.Pairwise.Questions;

namespace Steelyard.Judgments.Questions;

/// <summary>An expert is shown a level's name, and not its score.</summary>
internal sealed record LevelView(Guid Id, string Name);

[JsonConverter(typeof(JsonStringEnumConverter<Side>))]
internal enum Side
{
    [JsonStringEnumMemberName("a")]
    A,

    [JsonStringEnumMemberName("b")]
    B,
}

/// <param name="Criterion">What a and b are to be compared for; null for the survey's goal.</param>
/// <param name="AreAlternatives">
/// Whether the question is which is better by the criterion, not which matters more.
/// </param>
internal sealed record QuestionView(Card A, Card B, Card? Criterion, bool AreAlternatives)
{
    /// <summary>Only for a rating, whose item is both a and b: the levels to choose from.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<LevelView>? Levels { get; init; }

    /// <summary>Whether to offer the expert to declare a conflict of interest in a or b.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool MayConflict { get; init; }

    /// <summary>In a best-worst survey, the side that is at least as good. The question is only by how much.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Side? Leads { get; init; }

    /// <summary>
    /// In a best-worst survey, those of which the best and the worst are to be named. Answer with those two as a and b,
    /// and with isNaming. Until then this question's a and b serve only to skip it.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Card>? Choices { get; init; }

    /// <summary>The organiser's own words for the question, if they have given any.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Wording { get; init; }

    /// <summary>Whether the better of a and b is the one that has less of the criterion.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool LessIsBetter { get; init; }

    /// <summary>As it is put to somebody: in the organiser's words, and in their own language.</summary>
    public QuestionView PutIn(SurveyWording? wording, Translator translator)
    {
        if (wording is null)
        {
            return this;
        }

        var own = Criterion is null ? null : wording.Of(Criterion.Name);
        return this with
        {
            A = translator.Translate(A),
            B = translator.Translate(B),
            Criterion = Criterion is null ? null : translator.Translate(Criterion),
            Choices = Choices?.Select(translator.Translate).ToList(),
            Levels = Levels?.Select(level => level with { Name = translator.Translate(level.Name) }).ToList(),
            Wording = translator.Translate(Criterion is null ? wording.Question : own?.Question),
            LessIsBetter = own?.LessIsBetter is true && AreAlternatives && Levels is null,
        };
    }

    public static QuestionView Of(Question question, SurveySnapshot survey) => new(
        survey.CardOf(survey.Shape.ChildAt(question.Node, question.A).Id),
        survey.CardOf(survey.Shape.ChildAt(question.Node, question.B).Id),
        survey.Shape.IdOf(question.Node) is { } id ? survey.CardOf(id) : null,
        question.Node > 0 && survey.Shape.Criteria[question.Node].Children is null)
    {
        Levels = survey.Shape.Criteria[question.Node].Levels?.Select(level => new LevelView(level.Id, level.Name))
            .ToList(),
        MayConflict = survey.Survey.Options.AsksConflicts
            && survey.Shape.Hierarchy.Nodes[question.Node].Children is var children
            && !(children[question.A].IsNode || children[question.B].IsNode),
    };
}
