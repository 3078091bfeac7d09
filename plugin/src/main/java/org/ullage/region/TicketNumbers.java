package org.ullage.region;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives each stored ticket a number of its own, since that is its key. */
public final class TicketNumbers {
  /** No billing system's numbers begin with this. */
  private static final String MADE_UP = "~";

  private static final Pattern WITH_CUSTOMER =
      Pattern.compile("([^~]*~)(.+)(/[-\\d]{10}/[tp]?\\d+)");
  private static final Pattern FROM_PHONE = Pattern.compile("~.+/[-\\d]{10}/p\\d+");

  private TicketNumbers() {}

  /**
   * Whether its number is Ullage's, so that the same delivery may be known elsewhere by another.
   */
  public static boolean isMadeUp(Delivery ticket) {
    return ticket.ticket().isEmpty() || ticket.ticket().startsWith(MADE_UP);
  }

  /**
   * A file's tickets, each with a number that follows from the file alone where it has none, and
   * with more added to one that is taken. So the same ticket has the same number in the next
   * export.
   *
   * @param isAnothers whether a ticket's number is that of a different, stored delivery
   */
  public static List<Delivery> of(List<Delivery> tickets, Predicate<Delivery> isAnothers) {
    Set<String> taken = new HashSet<>();
    List<Delivery> numbered = new ArrayList<>();
    for (Delivery ticket : tickets) {
      boolean keeps =
          !ticket.ticket().isEmpty() && !isAnothers.test(ticket) && taken.add(ticket.ticket());
      numbered.add(keeps ? ticket : firstFree(ticket, "", taken::add));
    }
    return numbered;
  }

  /** For a ticket that is typed with no number. No file's ticket is ever given the same. */
  public static Delivery typed(Delivery ticket, Predicate<String> isFree) {
    return firstFree(ticket, "t", isFree);
  }

  /** The same for one from a driver's phone. */
  public static Delivery fromPhone(Delivery ticket, Predicate<String> isFree) {
    return firstFree(ticket, "p", isFree);
  }

  /**
   * Only such a ticket's time is known to be that of the stop, and not that at which it was typed
   * in.
   */
  public static boolean isFromPhone(Delivery ticket) {
    return FROM_PHONE.matcher(ticket.ticket()).matches();
  }

  /** A number that was made up has its customer in it, and follows when that gets a new id. */
  public static String renamed(String number, Map<String, String> ids) {
    Matcher parts = WITH_CUSTOMER.matcher(number);
    return parts.matches()
        ? parts.group(1) + ids.getOrDefault(parts.group(2), parts.group(2)) + parts.group(3)
        : number;
  }

  private static Delivery firstFree(Delivery ticket, String kind, Predicate<String> isFree) {
    String start = ticket.ticket() + MADE_UP + ticket.customer() + "/" + ticket.date() + "/" + kind;
    int count = 1;
    while (!isFree.test(start + count)) {
      count++;
    }
    return ticket.toBuilder().ticket(start + count).build();
  }
}
