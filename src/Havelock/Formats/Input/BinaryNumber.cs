using System.Buffers.Binary;

namespace Havelock.Formats;

/// <summary>How a number is stored in a binary file.</summary>
/// <param name="Bytes">1, 2, 4 or 8.</param>
/// <param name="IsReal">Floating point.</param>
/// <param name="IsSigned">Of an integer.</param>
internal readonly record struct BinaryNumber(int Bytes, bool IsReal, bool IsSigned)
{
    /// <summary>By its name in a PLY or VTK file. Null if there is no such type.</summary>
    public static BinaryNumber? Named(ReadOnlySpan<char> name) =>
        name.ToString().ToLowerInvariant().Replace("vtktype", "") switch
        {
            "char" or "signed_char" or "int8" => new(1, IsReal: false, IsSigned: true),
            "uchar" or "unsigned_char" or "uint8" => new(1, IsReal: false, IsSigned: false),
            "short" or "int16" => new(2, IsReal: false, IsSigned: true),
            "ushort" or "unsigned_short" or "uint16" => new(2, IsReal: false, IsSigned: false),
            "int" or "int32" or "vtkidtype" => new(4, IsReal: false, IsSigned: true),
            "uint" or "unsigned_int" or "uint32" => new(4, IsReal: false, IsSigned: false),
            "long" or "int64" => new(8, IsReal: false, IsSigned: true),
            "unsigned_long" or "uint64" => new(8, IsReal: false, IsSigned: false),
            "float" or "float32" => new(4, IsReal: true, IsSigned: true),
            "double" or "float64" => new(8, IsReal: true, IsSigned: true),
            _ => null,
        };

    public double Read(ReadOnlySpan<byte> bytes, bool isBigEndian)
    {
        ulong bits = Bytes switch
        {
            1 => bytes[0],
            2 => BinaryPrimitives.ReadUInt16LittleEndian(bytes),
            4 => BinaryPrimitives.ReadUInt32LittleEndian(bytes),
            _ => BinaryPrimitives.ReadUInt64LittleEndian(bytes),
        };
        int unusedBits = 8 * (sizeof(ulong) - Bytes);
        bits = isBigEndian ? BinaryPrimitives.ReverseEndianness(bits) >> unusedBits : bits;
        if (IsReal)
        {
            return Bytes == sizeof(float)
                ? BitConverter.UInt32BitsToSingle((uint)bits)
                : BitConverter.UInt64BitsToDouble(bits);
        }

        return IsSigned ? (long)(bits << unusedBits) >> unusedBits : (double)bits;
    }
}
