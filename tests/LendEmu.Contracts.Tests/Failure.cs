namespace LendEmu.Contracts.Tests;

internal static class Failure
{
    public static async Task<T> Of<T>(Func<Task> action)
        where T : Exception
    {
        try
        {
            await action();
        }
        catch (T expected)
        {
            return expected;
        }

        throw new AssertionException($"Expected {typeof(T).Name}, but nothing was thrown.");
    }
}
