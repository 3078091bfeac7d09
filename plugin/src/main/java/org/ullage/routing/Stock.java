package org.ullage.routing;

/**
 * Lets the search deliver less than the nominal litres of a client's {@link Choice#flexible
 * flexible} choices.
 *
 * <p>After each visit the running total of litres is at most the nominal running total. So a visit
 * may get more than its nominal litres, but only after an earlier one was cut.
 *
 * @param least by day, the running total that is needed by its end. Where the nominal running total
 *     is less, that is needed instead.
 * @param worth by day, the cost of each litre by which a visit falls short of its nominal litres,
 *     and the gain of each litre above them. Where it is negative, less is better.
 * @param partPrice the cost of each visit after which the running total is below the nominal one
 * @param leastDrop the least that a visit gets, unless its nominal litres are fewer still. It is
 *     never taken to be less than 1.
 * @param minutesPerLitre how much longer a visit takes for each litre more
 */
@SuppressWarnings("ArrayRecordComponent") // Stocks are never compared.
public record Stock(
    double[] least, double[] worth, double partPrice, double leastDrop, double minutesPerLitre) {}
