using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;
using Steelyard.Reports;

namespace Steelyard.ServiceTests.Api;

/// <summary>
/// Web serves one checked-in document for both APIs, and the pages' types are generated from it. This test derives the
/// document from the routes; with UPDATE_SNAPSHOTS=1 it rewrites the file.
/// </summary>
public class OpenApiTests
{
    public static readonly string Published = Repository.PathOf("services/Web/openapi.json");

    private static readonly Dictionary<string, string[]> CredentialsOfScheme = new()
    {
        ["Organiser"] = ["operatorKey", "apiKey", "session"],
        ["Credential"] = ["operatorKey", "apiKey", "session"],
        ["Session"] = ["session"],
        ["OpenLink"] = ["openToken"],
        ["Expert"] = ["expertToken"],
        ["ResultsLink"] = ["resultsToken"],
    };

    /// <summary>
    /// The released contracts hold these as strings. In the document, every string field or query parameter with one of
    /// these names is an enumeration of the product's own list.
    /// </summary>
    private static readonly Dictionary<string, (string Schema, IReadOnlyList<string> Values)> Enumerations = new()
    {
        ["method"] = ("Method", Options.Methods),
        ["aggregate"] = ("Aggregate", Options.Aggregates),
        ["synthesis"] = ("Synthesis", Options.Syntheses),
        ["speaksFor"] = ("SpeaksFor", Options.Audiences),
        ["questions"] = ("Questions", Options.Questions),
    };

    [Fact]
    public async Task The_published_document_describes_the_routes_as_they_are()
    {
        var installation = new OneProcessInstallation(builder => builder.Services.AddOpenApi(options => options
            .AddOperationTransformer(DescribeOperationAsync)
            .AddDocumentTransformer(DescribeApi)
            .AddDocumentTransformer(EnumerateOptions)));
        await installation.StartAsync();
        var document = await installation.Services.GetRequiredKeyedService<IOpenApiDocumentProvider>("v1")
            .GetOpenApiDocumentAsync();
        await installation.RemoveAsync();

        var json = await document.SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_1) + "\n";
        if (Environment.GetEnvironmentVariable("UPDATE_SNAPSHOTS") == "1")
        {
            await File.WriteAllTextAsync(Published, json);
        }

        Assert.True(json == await File.ReadAllTextAsync(Published), "Run: UPDATE_SNAPSHOTS=1 tests/run OpenApi");
    }

    private static Task DescribeApi(OpenApiDocument api, OpenApiDocumentTransformerContext _, CancellationToken __)
    {
        api.Info = new OpenApiInfo { Title = "Steelyard", Version = "v1" };
        api.Servers = [];
        api.Components!.SecuritySchemes = new Dictionary<string, IOpenApiSecurityScheme>
        {
            ["operatorKey"] = Bearer("The value of STEELYARD_ADMIN_KEY."),
            ["expertToken"] = Bearer("The token in an expert's link."),
            ["apiKey"] = Bearer("An organiser's API key."),
            ["openToken"] = Bearer("The token in a survey's open link."),
            ["resultsToken"] = Bearer("The token in a read-only results link, or the groupPass in an expert's review."),
            ["session"] = new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.ApiKey,
                In = ParameterLocation.Cookie,
                Name = "steelyard-session",
                Description = "Set by signing in. Requests other than GET also need an X-Requested-With header.",
            },
        };
        return Task.CompletedTask;

        static OpenApiSecurityScheme Bearer(string description) =>
            new() { Type = SecuritySchemeType.Http, Scheme = "bearer", Description = description };
    }

    private static Task EnumerateOptions(OpenApiDocument api, OpenApiDocumentTransformerContext _, CancellationToken __)
    {
        foreach (var fields in api.Components!.Schemas!.Values.Select(schema => schema.Properties))
        {
            foreach (var name in fields?.Keys.ToList() ?? [])
            {
                fields![name] = Enumerated(name, fields[name]);
            }
        }

        var parameters = api.Paths.Values.SelectMany(path => path.Operations!.Values)
            .SelectMany(operation => operation.Parameters ?? []);
        foreach (var parameter in parameters.OfType<OpenApiParameter>())
        {
            parameter.Schema = Enumerated(parameter.Name!, parameter.Schema!);
        }

        foreach (var (name, values) in Enumerations.Values)
        {
            List<JsonNode> members = [.. values.Select(value => JsonValue.Create(value))];
            api.AddComponent(name, new OpenApiSchema { Type = JsonSchemaType.String, Enum = members });
        }

        return Task.CompletedTask;

        IOpenApiSchema Enumerated(string name, IOpenApiSchema schema) =>
            Enumerations.TryGetValue(name, out var enumeration) && schema.Type == JsonSchemaType.String
                ? new OpenApiSchemaReference(enumeration.Schema, api)
                : schema;
    }

    private static async Task DescribeOperationAsync(
        OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancel)
    {
        // Only a handler's own parameters are found, and some handlers leave the survey's id to the access check.
        if (context.Description.RelativePath!.Contains("{surveyId")
            && (operation.Parameters ??= []).All(parameter => parameter.Name != "surveyId"))
        {
            var id = new OpenApiSchema { Type = JsonSchemaType.String, Format = "uuid" };
            operation.Parameters.Insert(
                0,
                new OpenApiParameter { Name = "surveyId", In = ParameterLocation.Path, Required = true, Schema = id });
        }

        operation.Security =
        [
            .. context.Description.ActionDescriptor.EndpointMetadata.OfType<AuthorizationPolicy>()
                .SelectMany(policy => policy.AuthenticationSchemes)
                .SelectMany(scheme => CredentialsOfScheme[scheme])
                .Select(name => new OpenApiSecurityRequirement { [new(name, context.Document)] = [] }),
        ];

        context.Document!.AddComponent(
            "Problem", await context.GetOrCreateSchemaAsync(typeof(ProblemDetails), null, cancel));
        operation.Responses!["default"] = new OpenApiResponse
        {
            Description = "RFC 9457 problem details",
            Content = new Dictionary<string, OpenApiMediaType>
            {
                ["application/problem+json"] =
                    new() { Schema = new OpenApiSchemaReference("Problem", context.Document) },
            },
        };
    }
}
