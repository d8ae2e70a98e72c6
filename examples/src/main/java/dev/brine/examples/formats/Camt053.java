package dev.brine.examples.formats;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.NameStyle;
import dev.brine.xml.generic.XmlAlias;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlText;
import dev.brine.xml.pickle.OpenEnum;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.time.XsDate;
import dev.brine.xml.pickle.time.XsDateTime;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The balances and entries of a bank statement (ISO 20022 camt.053), in any version. Banks send local times. */
public final class Camt053 {
    /** A version's namespace is this and two digits. */
    public static final String CAMT = "urn:iso:std:iso:20022:tech:xsd:camt.053.001.";

    public static final Pickler<Document> DOCUMENT = Deriver.standard()
            .withTypeNames(NameStyle.PASCAL)
            .withComponentNames(NameStyle.PASCAL)
            .pickler(Document.class);

    private Camt053() {}

    @XmlName("{" + CAMT + "08}")
    @XmlAlias(namespaces = CAMT + "*")
    public record Document(@XmlName("BkToCstmrStmt") Message message) {}

    public record Message(
            @XmlName("GrpHdr") Header header,
            @XmlName("Stmt") List<Statement> statements) {}

    public record Header(
            @XmlName("MsgId") String id, @XmlName("CreDtTm") XsDateTime created) {}

    public record Statement(
            String id,
            @XmlName("Acct") Account account,
            @XmlName("Bal") List<Balance> balances,
            @XmlName("Ntry") List<Entry> entries) {}

    public record Account(AccountId id, @XmlName("Svcr") Optional<Servicer> servicer) {}

    public sealed interface AccountId {}

    @XmlName("IBAN")
    public record Iban(@XmlText String number) implements AccountId {}

    @XmlName("Othr")
    public record OtherId(String id) implements AccountId {}

    public record Servicer(@XmlName("FinInstnId") Bank bank) {}

    public record Bank(@XmlName("BICFI") @XmlAlias("BIC") Optional<String> bic) {}

    public record Balance(
            @XmlName("Tp") BalanceType type,
            @XmlName("Amt") Amount amount,
            @XmlName("CdtDbtInd") Side side,
            @XmlName("Dt") When date) {}

    public record BalanceType(@XmlName("CdOrPrtry") Code code) {}

    public record Entry(
            @XmlName("Amt") Amount amount,
            @XmlName("CdtDbtInd") Side side,
            @XmlName("Sts") Status status,
            @XmlName("BookgDt") Optional<When> booked,
            @XmlName("AddtlNtryInf") Optional<String> note) {}

    public record Amount(
            @XmlAttribute @XmlName("Ccy") String currency,
            @XmlText BigDecimal value) {}

    public enum Side {
        @XmlName("CRDT")
        CREDIT,
        @XmlName("DBIT")
        DEBIT
    }

    /** Early versions have a status as bare text, and later ones as a code. */
    public sealed interface Status {}

    @XmlText
    public record BareStatus(OpenEnum<Booking> booking) implements Status {}

    @XmlName("Cd")
    public record CodedStatus(@XmlText OpenEnum<Booking> booking) implements Status {}

    public enum Booking {
        @XmlName("BOOK")
        BOOKED,
        @XmlName("PDNG")
        PENDING
    }

    public sealed interface Code {}

    @XmlName("Cd")
    public record Standard(@XmlText String code) implements Code {}

    @XmlName("Prtry")
    public record Proprietary(@XmlText String code) implements Code, Status {}

    public sealed interface When {}

    @XmlName("Dt")
    public record Day(@XmlText XsDate date) implements When {}

    @XmlName("DtTm")
    public record Moment(@XmlText XsDateTime time) implements When {}
}
