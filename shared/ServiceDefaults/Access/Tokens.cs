using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Steelyard.ServiceDefaults.Access;

/// <summary>The secrets in links. Only their hashes are stored; 256 random bits need no salt or stretching.</summary>
public static class Tokens
{
    public static string New() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    public static string Hash(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
}
