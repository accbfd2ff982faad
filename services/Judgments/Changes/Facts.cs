using System.Globalization;
using System.Text.Json;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Changes;

/// <summary>
/// All that organisers can choose about a survey or an expert. The record is the difference between the facts
/// before an edit and after it, so no route has to say what it changed.
/// </summary>
internal sealed class Facts
{
    public const string Group = "group";

    private readonly OrderedDictionary<(string What, Guid Of, Guid Under), Fact> _all = [];
    private readonly Guid? _expert;

    public Facts(Survey survey)
    {
        Add("title", survey.Title);
        Add("introduction", survey.Description);
        Add("state", survey.State);
        Add("deadline", survey.Deadline?.ToString("yyyy-MM-dd'T'HH:mm:ssK", CultureInfo.InvariantCulture));
        Add("scale", survey.Scale);
        Add("isAnonymous", survey.IsAnonymous);
        Add("showsGroupRanking", survey.Access.AdmitsExperts);
        Add("openLink", survey.OpenLinkId);
        var options = JsonSerializer.SerializeToElement(survey.Options, JsonSerializerOptions.Web);
        foreach (var option in options.EnumerateObject())
        {
            Add(option.Name, TextOf(option.Value));
        }

        AddOutline(survey);
    }

    public Facts(Expert expert)
    {
        _expert = expert.Id;
        Add("isExcluded", expert.IsExcluded);
        Add("weight", expert.Weight);
        Add(Group, expert.GroupName);
    }

    public IEnumerable<Difference> Since(Facts before) =>
        from key in _all.Keys.Union(before._all.Keys)
        let then = before._all.GetValueOrDefault(key)
        let now = _all.GetValueOrDefault(key)

        // That something came or went says enough of its name and its place.
        where !Equals(then.Value, now.Value)
            && (key.What is not ("name" or "parent") || (then.Value is not null && now.Value is not null))
        select new Difference(key.What, TextOf(then.Value), TextOf(now.Value), now.Subject ?? then.Subject, _expert);

    public static string? TextOf(object? value) => value is null or string
        ? (string?)value
        : JsonSerializer.SerializeToElement(value, JsonSerializerOptions.Web) switch
        {
            { ValueKind: JsonValueKind.Null } => null,
            { ValueKind: JsonValueKind.String } text => text.GetString(),
            var other => other.GetRawText(),
        };

    private void Add(string what, object? value, string? subject = null, Guid of = default) =>
        _all[(what, of, default)] = new(value, subject);

    private void AddOutline(Survey survey)
    {
        foreach (var item in survey.Items.OrderBy(item => item.Position))
        {
            Add("role", $"{item.Role}".ToLowerInvariant(), item.Name, item.Id);
            Add("name", item.Name, item.Name, item.Id);
            Add("description", item.Description, item.Name, item.Id);
            Add("picture", item.PictureId, item.Name, item.Id);
        }

        var names = survey.Items.ToDictionary(item => item.Id, item => item.Name);
        var items = survey.InRole(ItemRole.Item).Select(item => item.Id).ToList();
        foreach (var (id, name, children, values, lowerIsBetter) in survey.Criteria)
        {
            foreach (var child in children ?? [])
            {
                Add("parent", id == survey.Id ? "the goal" : name, names[child], child);
            }

            foreach (var (child, value) in (children ?? items).Zip(values ?? []))
            {
                _all[("value", child, id)] = new(value, names[child], name);
            }

            Add("lowerIsBetter", lowerIsBetter ? true : null, name, id);
        }
    }

    /// <summary>A survey can have millions of values, so only those that differ are put into words.</summary>
    private readonly record struct Fact(object? Value, string? Name, string? Under = null)
    {
        public string? Subject => Under is null ? Name : $"{Name} under {Under}";
    }
}
