using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using Steelyard.ServiceDefaults.Access;

namespace Steelyard.Judgments.SignOn;

/// <summary>
/// Seals what the browser carries to the provider and back, which any replica may then have to open. The key comes from
/// the session key. A key ring would need storing, and replicas that start together can each miss the other's key.
/// </summary>
internal sealed class SharedKeyProtector(Passes passes, string purposes = "sign-on") : IDataProtector
{
    private const int NonceSize = 12;
    private const int TagSize = 16;

    public IDataProtector CreateProtector(string purpose) => new SharedKeyProtector(passes, $"{purposes}\n{purpose}");

    public byte[] Protect(byte[] plaintext)
    {
        var box = new byte[NonceSize + plaintext.Length + TagSize].AsSpan();
        RandomNumberGenerator.Fill(box[..NonceSize]);
        using var cipher = new AesGcm(passes.SecretFor(purposes), TagSize);
        cipher.Encrypt(box[..NonceSize], plaintext, box[NonceSize..^TagSize], box[^TagSize..]);
        return box.ToArray();
    }

    public byte[] Unprotect(byte[] protectedData)
    {
        if (protectedData.Length < NonceSize + TagSize)
        {
            throw new CryptographicException("It is too short to have been sealed.");
        }

        var box = protectedData.AsSpan();
        var plaintext = new byte[box.Length - NonceSize - TagSize];
        using var cipher = new AesGcm(passes.SecretFor(purposes), TagSize);
        cipher.Decrypt(box[..NonceSize], box[NonceSize..^TagSize], box[^TagSize..], plaintext);
        return plaintext;
    }
}
