namespace Steelyard.ServiceTests.Files;

/// <summary>A survey that holds some of everything.</summary>
internal static class BusySurvey
{
    public static readonly byte[] Picture = [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, 1, 2, 3];

    public const string Imported =
        "expert,criterion,a,b,ratio\nThird,Fun,=1+1,Y,2\nThird,Fun,Y,=1+1,5\nThird,,Fun,Price,2";

    /// <returns>The first of its experts.</returns>
    public static async Task<TestExpert> CreateAsync(Caller organiser)
    {
        var prices = new Dictionary<string, double> { ["=1+1"] = 3, ["Y"] = 4, ["Z"] = 5, ["Gone"] = 6 };
        var survey = await TestSurvey.CreateFromAsync(organiser, new
        {
            title = "Café \"choice\"",
            description = "Two\nlines",
            items = prices.Keys,
            criteria = (object[])[new { name = "Fun" }, new { name = "Price", values = prices, lowerIsBetter = true }],
            descriptions = new { Y = "About Y", Gone = "About Gone" },
            options = new { top = 1, questions = "balanced" },
            scale = "slider",
        });
        var invited = await organiser.PostAsync(
            $"{survey.Path}/experts", new { name = "Twin", weight = 2, group = "North", email = "twin@example.org" });
        var first = new TestExpert(
            survey, invited.Is(201)["id"], new(organiser.Address, invited["token"]), invited["link"]);
        var (second, excluded, erased) =
            (await survey.InviteAsync("Twin"), await survey.InviteAsync("Outlier"), await survey.InviteAsync("Leaver"));

        await first.AnswerAsync(
            Fun("Y", "Z", 9), Fun("Z", "Y", 2) with { Comment = "=Signed, Twin" }, Fun("Gone", "Y", 3));
        (await second.RetractAsync(await second.AnswerAsync(new("Fun", "Price", 3), Fun("Y", "Z", 4)))).Is(204);
        await excluded.AnswerAsync(Fun("Y", "Z", 100));
        await erased.AnswerAsync(Fun("Y", "Z", 77));
        var skip = new { a = survey.Items["Z"], b = survey.Items["=1+1"], comment = "No idea" };
        (await second.Caller.PostAsync($"{survey.Path}/skips", skip)).Is(201);
        (await survey.ImportAsync(Imported)).Is(200);

        (await organiser.PatchAsync($"{survey.Path}/experts/{excluded.Id}", new { isExcluded = true })).Is(204);
        (await organiser.DeleteAsync($"{survey.Path}/experts/{erased.Id}?withAnswers=true")).Is(204);
        (await organiser.PutAsync($"{survey.Path}/items/{survey.Items["Y"]}/picture", Picture)).Is(200);
        (await organiser.DeleteAsync($"{survey.Path}/items/{survey.Items["Gone"]}")).Is(204);
        (await organiser.PatchAsync(survey.Path, new { showsGroupRanking = true })).Is(200);
        (await organiser.PutAsync($"{survey.Path}/state", new { state = "open", deadline = "2999-01-02T03:04:05Z" }))
            .Is(200);
        return first;

        static Answer Fun(string a, string b, double ratio) => new(a, b, ratio, Criterion: "Fun");
    }
}
