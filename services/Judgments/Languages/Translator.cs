using System.Diagnostics.CodeAnalysis;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Languages;

/// <summary>
/// Gives the organiser's texts in one language, where they have supplied it, and otherwise as they are.
/// </summary>
internal sealed class Translator
{
    private readonly IReadOnlyDictionary<string, string>? _texts;

    /// <param name="wanted">It counts only if the survey lets experts have their own language.</param>
    public Translator(Survey survey, Language? wanted)
    {
        var wording = survey.Wording ?? SurveyWording.Usual;
        FollowsBrowser = wording.FollowsBrowser;
        Language = (FollowsBrowser ? wanted : null) ?? Language.Named(wording.Language);
        _texts = wording.Translations.GetValueOrDefault(Language.Tag);
    }

    public Language Language { get; }

    public bool FollowsBrowser { get; }

    public static Translator For(HttpContext http, Survey survey) => new(
        survey,
        (survey.Wording ?? SurveyWording.Usual).FollowsBrowser
            ? Language.Among(http.Request.GetTypedHeaders().AcceptLanguage)
            : null);

    [return: NotNullIfNotNull(nameof(text))]
    public string? Translate(string? text) => text is null ? null : _texts?.GetValueOrDefault(text) ?? text;

    public Card Translate(Card card) =>
        card with { Name = Translate(card.Name), Description = Translate(card.Description) };

    /// <summary>Those of some texts that have a translation, each with it.</summary>
    public Dictionary<string, string> Among(IEnumerable<string> texts) =>
        texts.Where(text => _texts?.ContainsKey(text) is true).Distinct().ToDictionary(text => text, t => _texts![t]);
}
