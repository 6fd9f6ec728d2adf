namespace LimbSim.Tests;

public class RisingOrderTests
{
    private static readonly double[] Odd =
    [
        0,
        double.NaN,
        double.PositiveInfinity,
        double.NegativeInfinity,
        1e300,
        -1e-300,
    ];

    [Test]
    public void The_order_is_that_of_comparing([Values("wide", "narrow", "tied", "odd")] string kind)
    {
        var random = new RandomStream(1, kind);
        double Draw(int _) =>
            kind switch
            {
                "wide" => random.Normal() * Math.Exp(20 * random.Normal()),
                "narrow" => -5 + (1e-9 * random.Normal()),
                "tied" => random.Below(7) - 3,
                _ => random.Below(2) == 0 ? Odd[random.Below(Odd.Length)] : random.Normal(),
            };
        double[] values = Synthetic.Series(3001, Draw);
        var order = new int[values.Length];

        RisingOrder.Find(values, order, new double[values.Length]);

        Assert.That(Stats.Sorted(values), Is.EqualTo(values.Order()));
        Assert.That(Vectors.Pick(values, order), Is.EqualTo(values.Order()));
        Assert.That(order.Order(), Is.EqualTo(Enumerable.Range(0, values.Length)));
    }
}
