namespace LendEmu.Evm.Cryptography.Curves;

/// <summary>Binary numbers with negative digits too, which take fewer additions where negation is free.</summary>
internal static class SignedDigits
{
    /// <summary>
    /// The non-adjacent form, least significant digit first and with no leading zeros. Of any <paramref name="width"/>
    /// digits in a row at most one is not zero; that one is odd, and smaller in size than 2^(width − 1).
    /// </summary>
    public static sbyte[] Of(in UInt256 number, int width)
    {
        Span<sbyte> digits = stackalloc sbyte[257];
        int length = 0, carry = 0;
        for (int place = 0; place < number.BitLength || carry != 0;)
        {
            int window = (int)((number >> place).U0 & ((1UL << width) - 1)) + carry;
            if (window % 2 == 0)
            {
                // A carry that meets a one moves up with it.
                place++;
                continue;
            }

            carry = window >> (width - 1);
            digits[place] = (sbyte)(window - (carry << width));
            length = place + 1;
            place += width;
        }

        return digits[..length].ToArray();
    }
}
