using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;

namespace Steelyard.Judgments.Surveys;

/// <summary>
/// Pictures must not run script. So SVG is refused, the type is read from the bytes and not from the client, and the
/// reply forbids the browser to take it for anything else.
/// </summary>
internal static class PictureEndpoints
{
    public const int MostMegabytes = 2;

    public static void MapPictures(this RouteGroupBuilder group)
    {
        var survey = group.MapGroup("").WithTags(ItemEndpoints.Tag);
        survey.MapPut("/items/{itemId:guid}/picture", SetAsync).AcceptsFile()
            .WithSummary($"Set a picture: PNG, JPEG, GIF or WebP, up to {MostMegabytes} MB");
        survey.MapDelete("/items/{itemId:guid}/picture", RemoveAsync).WithSummary("Remove a picture");
        survey.MapPicture();
    }

    public static void MapPicture(this RouteGroupBuilder group) =>
        group.MapGet("/pictures/{pictureId:guid}", GetAsync).WithSummary("Get a picture")
            .Produces<Stream>(200, "image/png", "image/jpeg", "image/gif", "image/webp");

    /// <exception cref="BadHttpRequestException">The bytes are no picture of a safe kind.</exception>
    public static Picture PictureOf(Guid surveyId, byte[] bytes)
    {
        var type = bytes switch
        {
            [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, ..] => "image/png",
            [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
            [0x47, 0x49, 0x46, 0x38, 0x37 or 0x39, 0x61, ..] => "image/gif",
            [0x52, 0x49, 0x46, 0x46, _, _, _, _, 0x57, 0x45, 0x42, 0x50, ..] => "image/webp",
            _ => null,
        };
        Refuse.Unless(type is not null, "The file is not a PNG, JPEG, GIF or WebP picture.");
        return new Picture(Guid.NewGuid(), surveyId, type, bytes);
    }

    private static async Task<Card> SetAsync(
        Guid surveyId,
        Guid itemId,
        HttpRequest request,
        JudgmentsDb db,
        SurveyEditor editor,
        CancellationToken cancel)
    {
        var picture = PictureOf(surveyId, await request.BodyAsync(MostMegabytes, cancel));
        return await db.WriteAsync(() => ReplaceAsync(db, editor, surveyId, itemId, picture, cancel), cancel);
    }

    private static async Task<NoContent> RemoveAsync(
        Guid surveyId, Guid itemId, JudgmentsDb db, SurveyEditor editor, CancellationToken cancel)
    {
        await db.WriteAsync(() => ReplaceAsync(db, editor, surveyId, itemId, picture: null, cancel), cancel);
        return TypedResults.NoContent();
    }

    private static async Task<Card> ReplaceAsync(
        JudgmentsDb db, SurveyEditor editor, Guid surveyId, Guid itemId, Picture? picture, CancellationToken cancel)
    {
        var survey = await editor.LockAsync(surveyId, cancel);
        var item = survey.ItemWith(itemId);
        await db.Pictures.Where(old => old.Id == item.PictureId).ExecuteDeleteAsync(cancel);
        item.PictureId = picture is null ? null : db.Pictures.Add(picture).Entity.Id;
        editor.Publish(survey);
        return item.ToCard();
    }

    private static async Task<FileContentHttpResult> GetAsync(
        Guid surveyId, Guid pictureId, JudgmentsDb db, HttpResponse response, CancellationToken cancel)
    {
        var picture = await db.Pictures.SingleOrDefaultAsync(p => p.Id == pictureId && p.SurveyId == surveyId, cancel)
            ?? throw Refuse.AsMissing("This survey has no such picture.");
        response.Headers.ContentSecurityPolicy = "default-src 'none'; sandbox";
        response.Headers.XContentTypeOptions = "nosniff";
        return TypedResults.File(picture.Bytes, picture.ContentType);
    }
}
