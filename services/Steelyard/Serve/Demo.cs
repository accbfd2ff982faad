using System.Net;
using System.Net.Http.Headers;
using MathNet.Numerics.Distributions;
using Steelyard.Contracts;

namespace Steelyard.Serve;

/// <summary>A survey that simulated experts answer through the public API, as real ones would.</summary>
internal sealed class Demo(HttpClient http, string operatorKey, CancellationToken cancel)
{
    private const string Title = "What should the town spend on first? (simulated)";
    private const int Experts = 5;
    private const int Answers = 60;
    private static readonly TimeSpan BetweenAnswers = TimeSpan.FromSeconds(1);

    // What the simulated experts believe on average. Each has opinions of their own, and each answer has some noise.
    private static readonly Dictionary<string, double> Worth = new()
    {
        ["Cycle lanes"] = 3.4,
        ["Flood defences"] = 9,
        ["Later library hours"] = 2,
        ["More frequent buses"] = 6,
        ["More parking"] = 1,
        ["Park and playground repairs"] = 4.2,
        ["Street trees"] = 1.6,
        ["Youth centre"] = 5,
    };

    public static async Task RunAsync(Uri address, string operatorKey, CancellationToken cancel)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
        try
        {
            await new Demo(http, operatorKey, cancel).RunAsync();
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException)
        {
            if (!cancel.IsCancellationRequested)
            {
                await Console.Error.WriteLineAsync($"The demo has stopped: {fault.Message}");
            }
        }
    }

    private async Task RunAsync()
    {
        var created = await SendAsync<Made>(
            "/api/v1/surveys",
            operatorKey,
            new { title = Title, items = Worth.Keys, options = new { top = 1 } });
        var survey = $"/api/v1/surveys/{created.Id}";
        var watch = await SendAsync<Made>($"{survey}/results-link", operatorKey, new { });
        var guest = await SendAsync<Made>($"{survey}/experts", operatorKey, new { name = "Guest" });
        Console.WriteLine($"Watch {Experts} simulated experts answer, over the next minute:\n  {watch.Link}\n");
        Console.WriteLine($"Join them as an expert:\n  {guest.Link}\n");

        await Task.WhenAll(AnswerAsync(survey), ShareAsync(survey));
    }

    /// <summary>Gives the dashboard to the organisers, as soon as there is one.</summary>
    private async Task ShareAsync(string survey)
    {
        var organisers = Array.Empty<Organiser>();
        while (organisers is [])
        {
            await Task.Delay(BetweenAnswers, cancel);
            organisers = (await SendAsync<Organisers>("/api/v1/organisers", operatorKey, body: null)).Entries;
        }

        foreach (var organiser in organisers.Where(organiser => !organiser.IsPending))
        {
            await SendAsync<object>($"{survey}/organisers", operatorKey, new { organiser.Email });
        }
    }

    private async Task AnswerAsync(string survey)
    {
        var random = new Random(1);
        var panel = new List<(string Token, Dictionary<string, double> Opinion)>();
        for (var number = 1; number <= Experts; number++)
        {
            var expert = await SendAsync<Made>($"{survey}/experts", operatorKey, new { name = $"Simulated {number}" });
            panel.Add((expert.Token, Worth.ToDictionary(item => item.Key, item => item.Value * Noise(random))));
        }

        for (var turn = 0; turn < Answers; turn++)
        {
            await Task.Delay(BetweenAnswers, cancel);
            var (token, opinion) = panel[turn % Experts];
            var (a, b) = await SendAsync<Question>($"{survey}/next-question", token, body: null);
            var ratio = OnScaleOfNine(opinion[a.Name] / opinion[b.Name] * Noise(random));
            await SendAsync<Made>($"{survey}/answers", token, new { a = a.Id, b = b.Id, ratio });
        }

        Console.WriteLine("The simulated experts have finished. The survey is still open for your answers.");
    }

    private static double Noise(Random random) => LogNormal.Sample(random, 0, 0.3);

    private static double OnScaleOfNine(double ratio) =>
        ratio >= 1 ? Math.Min(9, Math.Round(ratio)) : 1 / OnScaleOfNine(1 / ratio);

    private async Task<T> SendAsync<T>(string path, string token, object? body)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, path);
        request.Headers.Authorization = new AuthenticationHeaderValue("Bearer", token);
        request.Content = body is null ? null : JsonContent.Create(body);
        using var reply = await http.SendAsync(request, cancel);
        return reply.EnsureSuccessStatusCode().StatusCode == HttpStatusCode.NoContent
            ? default!
            : (await reply.Content.ReadFromJsonAsync<T>(cancel))!;
    }

    /// <summary>The fields that the demo reads from whatever it has just made.</summary>
    private sealed record Made(Guid Id, string Token, string Link);

    private sealed record Organisers(Organiser[] Entries);

    private sealed record Organiser(string Email, bool IsPending);

    private sealed record Question(SurveyItem A, SurveyItem B);
}
