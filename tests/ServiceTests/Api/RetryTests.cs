namespace Steelyard.ServiceTests.Api;

/// <summary>AnswerRulesTests has the rules. These show that each route's key is stored, and found again.</summary>
public class RetryTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task A_skip_or_a_retraction_that_is_sent_again_undoes_nothing_newer(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B");
        var expert = await survey.InviteAsync();
        var pair = new { a = survey.Items["A"], b = survey.Items["B"] };

        var racing = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => SkipAsync("skip")));
        var answer = await expert.AnswerAsync(new Answer("A", "B", 3));
        Assert.Single(racing.Append(await SkipAsync("skip")).Select(reply => reply.Is(201).Text).Distinct());
        Assert.Single(racing, reply => !IsReplayed(reply));
        Assert.Single(await expert.AnswersAsync());

        Assert.False(IsReplayed(await DeleteAsync($"answers/{answer}", "retract")));
        Assert.True(IsReplayed(await DeleteAsync($"answers/{Guid.NewGuid()}", "retract")));

        var skip = (await SkipAsync("second"))["id"];
        await DeleteAsync($"skips/{skip}", "undo");
        Assert.NotNull(await expert.NextAsync());
        await SkipAsync("third");
        Assert.True(IsReplayed(await DeleteAsync($"skips/{skip}", "undo")));
        Assert.Null(await expert.NextAsync());

        Task<Reply> SkipAsync(string key) => expert.Caller.PostAsync($"{survey.Path}/skips", pair, key);

        async Task<Reply> DeleteAsync(string what, string key) =>
            (await expert.Caller.SendAsync(HttpMethod.Delete, $"{survey.Path}/{what}", key: key)).Is(204);
    }

    [Theory, EachSetup]
    public async Task A_retry_gets_its_first_reply_even_if_it_would_now_be_refused(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B");
        var expert = await survey.InviteAsync();
        var first = (await expert.SendAsync(new("A", "B", 3), "key")).Is(201);
        await survey.SetStateAsync("closed");

        var again = (await expert.SendAsync(new("A", "A", 0), "key")).Is(201);

        Assert.Equal(first.Text, again.Text);
        (await expert.SendAsync(new("A", "B", 3), "another")).IsProblem(409, "closed");
    }

    private static bool IsReplayed(Reply reply) => reply.Response.Headers.Contains("Idempotent-Replayed");
}
