using System.Text;

namespace LendEmu.Cli.Wallet;

/// <summary>A password is never a flag's value, which the shell's history and the process list would show.</summary>
internal static class Passwords
{
    public const string Variable = "LENDEMU_WALLET_PASSWORD";

    private const int MaxBytes = 4096;

    public static string Read(string? file, bool isNew, TextWriter prompts)
    {
        string password = file is not null ? TextFile.Read(file, MaxBytes).Split('\n')[0]
            : Environment.GetEnvironmentVariable(Variable) ?? Ask(isNew, prompts);
        return password.Length > 0 ? password : throw new InputException("The password is empty.");
    }

    private static string Ask(bool isNew, TextWriter prompts)
    {
        if (Console.IsInputRedirected)
        {
            throw new InputException($"The wallet needs its password: pass --password-file, or set {Variable}.");
        }

        string password = ReadUnseen("Password: ", prompts);
        return !isNew || password == ReadUnseen("Again: ", prompts) ? password : throw new InputException("The two passwords differ.");
    }

    private static string ReadUnseen(string prompt, TextWriter prompts)
    {
        prompts.Write(prompt);
        var typed = new StringBuilder();
        while (Console.ReadKey(intercept: true) is { Key: not ConsoleKey.Enter } key)
        {
            _ = key.Key == ConsoleKey.Backspace ? typed.Remove(Math.Max(typed.Length - 1, 0), Math.Min(typed.Length, 1))
                : char.IsControl(key.KeyChar) ? typed
                : typed.Append(key.KeyChar);
        }

        prompts.WriteLine();
        return typed.ToString();
    }
}
