package dev.brine.xml.xpath.syntax;

import dev.brine.xml.XmlException;
import dev.brine.xml.xpath.eval.Arithmetic;
import dev.brine.xml.xpath.eval.Axis;
import dev.brine.xml.xpath.eval.Condition;
import dev.brine.xml.xpath.eval.CoreFunction;
import dev.brine.xml.xpath.eval.Expr;
import dev.brine.xml.xpath.eval.Filtered;
import dev.brine.xml.xpath.eval.FunctionCall;
import dev.brine.xml.xpath.eval.Invariant;
import dev.brine.xml.xpath.eval.Literal;
import dev.brine.xml.xpath.eval.LocationPath;
import dev.brine.xml.xpath.eval.LocationStep;
import dev.brine.xml.xpath.eval.NodeTest;
import dev.brine.xml.xpath.eval.PathStart;
import dev.brine.xml.xpath.eval.QuerySpan;
import dev.brine.xml.xpath.eval.Union;
import dev.brine.xml.xpath.eval.ValueType;
import dev.brine.xml.xpath.eval.Variable;
import dev.brine.xml.xpath.syntax.ParsedQuery.NameUse;
import dev.brine.xml.xpath.syntax.ParsedQuery.VariableUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The grammar of XPath 1.0, with the numbers of its rules. It recurses only at a bracket. */
public final class QueryParser {
    // The first bounds the stack that parsing takes, and the second that of evaluation. Both fit 256 KB with room left.
    private static final int DEEPEST = 50;
    private static final int HIGHEST = 110;

    private static final Map<String, Axis> AXES = new HashMap<>();
    private static final Map<String, CoreFunction> FUNCTIONS = new HashMap<>();
    private static final Map<String, NodeTest.Kind> NODE_TYPES = Map.of(
            "node", NodeTest.Kind.NODE,
            "text", NodeTest.Kind.TEXT,
            "comment", NodeTest.Kind.COMMENT,
            "processing-instruction", NodeTest.Kind.INSTRUCTION);

    static {
        for (Axis axis : Axis.values()) {
            AXES.put(axis.spelling(), axis);
        }
        for (CoreFunction function : CoreFunction.values()) {
            FUNCTIONS.put(function.spelling(), function);
        }
    }

    private final QueryScanner in;
    private final List<NameUse> names = new ArrayList<>();
    private final List<VariableUse> variables = new ArrayList<>();
    private int slots;
    private int depth;
    private int openPredicates;

    private QueryParser(String query) {
        this.in = new QueryScanner(query);
    }

    public static ParsedQuery parse(String query) {
        QueryParser parser = new QueryParser(query);
        Expr expr = parser.expr();
        if (!parser.in.atEnd()) {
            throw parser.in.expected("an operator or the end of the query");
        }
        return new ParsedQuery(query, expr, List.copyOf(parser.names), List.copyOf(parser.variables), parser.slots);
    }

    /** [14] Expr, down to [26] MultiplicativeExpr: unary expressions with binary operators between them. */
    private Expr expr() {
        OperatorRuns runs = new OperatorRuns(in, this::finished);
        Expr whole;
        do {
            whole = runs.add(unary());
        } while (whole == null);
        return whole;
    }

    /** [27] UnaryExpr ::= UnionExpr | '-' UnaryExpr, and [18] UnionExpr ::= PathExpr ('|' PathExpr)* */
    private Expr unary() {
        int signs = 0;
        while (in.accept("-")) {
            signs++;
        }
        int first = in.position;
        Expr expr = path();
        if (in.at("|") && !in.at("||")) {
            List<Expr> operands = new ArrayList<>(List.of(requireNodes(expr, first, "before \"|\"")));
            while (in.accept("|")) {
                int start = in.position;
                operands.add(requireNodes(path(), start, "after \"|\""));
            }
            expr = finished(new Union(operands, in.spanFrom(first)));
        }
        return signs == 0 ? expr : finished(Arithmetic.signed(expr, signs));
    }

    /** [19] PathExpr ::= LocationPath | FilterExpr (('/' | '//') RelativeLocationPath)? */
    private Expr path() {
        int first = in.position;
        List<LocationStep> steps = new ArrayList<>();
        Expr start;
        if (in.at("/")) {
            start = PathStart.DOCUMENT;
            if (!in.at("//") && in.accept("/")) {
                if (!atStep()) {
                    return finished(start);
                }
                steps.add(step());
            }
        } else if (atPrimary()) {
            start = filter();
            if (in.at("/")) {
                requireNodes(start, first, "before \"/\"");
            }
        } else if (atStep()) {
            start = PathStart.CONTEXT;
            steps.add(step());
        } else {
            throw in.expected("a path, a value or a function");
        }
        while (in.at("/")) {
            if (in.accept("//")) {
                steps.add(new LocationStep(Axis.DESCENDANT_OR_SELF, NodeTest.ANY_NODE, List.of(), slots++));
            } else {
                in.accept("/");
            }
            steps.add(step());
        }
        return finished(LocationPath.of(start, steps, () -> slots++));
    }

    private boolean atPrimary() {
        String name = in.peekName();
        return in.at("$")
                || in.at("(")
                || in.atLiteral()
                || in.atNumber()
                || (in.isCalled(name) && !NODE_TYPES.containsKey(name));
    }

    private boolean atStep() {
        return in.at(".") || in.at("@") || in.at("*") || !in.peekName().isEmpty();
    }

    /** [20] FilterExpr ::= PrimaryExpr Predicate* */
    private Expr filter() {
        int start = in.position;
        Expr primary = primary();
        return in.at("[")
                ? finished(new Filtered(requireNodes(primary, start, "before \"[\""), predicates()))
                : primary;
    }

    /** [15] PrimaryExpr ::= VariableReference | '(' Expr ')' | Literal | Number | FunctionCall */
    private Expr primary() {
        if (in.at("$")) {
            int start = in.position;
            String name = in.variableName();
            variables.add(new VariableUse(name, false, in.spanFrom(start)));
            return new Variable(variables.size() - 1, slots++);
        } else if (in.at("(")) {
            open("(");
            Expr inner = expr();
            close(")", "an operator or \")\"");
            return inner;
        } else if (in.atLiteral()) {
            return new Literal(in.literal());
        }
        return in.atNumber() ? new Literal(in.number()) : call();
    }

    /** [16] FunctionCall ::= FunctionName '(' (Argument (',' Argument)*)? ')' */
    private Expr call() {
        int start = in.position;
        String name = in.peekName();
        CoreFunction function = FUNCTIONS.get(name);
        if (function == null) {
            String local = name.substring(name.indexOf(':') + 1);
            throw in.error("XPath 1.0 has no function " + XmlException.quote(name)
                    + (FUNCTIONS.containsKey(local) ? "; write it without a prefix" : Habits.insteadOf(local)));
        }
        in.accept(name);
        open("(");
        List<Expr> arguments = new ArrayList<>();
        while (arguments.isEmpty() ? !in.at(")") : in.accept(",")) {
            int argumentStart = in.position;
            Expr argument = expr();
            arguments.add(
                    function.takesNodes() ? requireNodes(argument, argumentStart, "in " + name + "()") : argument);
        }
        close(")", "an operator, \",\" or \")\"");
        if (arguments.size() < function.fewest || arguments.size() > function.most) {
            throw in.spanFrom(start)
                    .error(
                            XmlException.Kind.SYNTAX,
                            name + "() takes " + arity(function) + ", found " + arguments.size());
        }
        return finished(FunctionCall.of(function, arguments));
    }

    /** [4] Step ::= (AxisName '::' | '@')? NodeTest Predicate* | '.' | '..' */
    private LocationStep step() {
        if (in.accept("..")) {
            return new LocationStep(Axis.PARENT, NodeTest.ANY_NODE, List.of(), slots++);
        } else if (in.accept(".")) {
            return new LocationStep(Axis.SELF, NodeTest.ANY_NODE, List.of(), slots++);
        }
        String name = in.peekName();
        Axis axis = in.followsName(name, "::") ? AXES.get(name) : in.accept("@") ? Axis.ATTRIBUTE : Axis.CHILD;
        if (axis == null) {
            throw in.error("there is no axis " + XmlException.quote(name));
        } else if (in.followsName(name, "::")) {
            in.accept(name);
            in.accept("::");
        }
        NodeTest test = nodeTest(axis != Axis.ATTRIBUTE && axis != Axis.NAMESPACE);
        return new LocationStep(axis, test, predicates(), slots++);
    }

    /** [7] NodeTest ::= NameTest | NodeType '(' ')' | 'processing-instruction' '(' Literal ')' */
    private NodeTest nodeTest(boolean isOfElement) {
        if (in.accept("*")) {
            return NodeTest.ANY_NAME;
        }
        String name = in.peekName();
        if (name.isEmpty()) {
            throw in.expected("a name, \"*\" or a test such as text()");
        } else if (in.isCalled(name)) {
            return nodeType(name);
        }
        QuerySpan span = in.next();
        in.accept(name);
        int colon = name.indexOf(':');
        names.add(new NameUse(name.substring(0, Math.max(0, colon)), name.substring(colon + 1), isOfElement, span));
        return new NodeTest(name.endsWith("*") ? NodeTest.Kind.NAMESPACE : NodeTest.Kind.NAME, names.size() - 1);
    }

    private NodeTest nodeType(String name) {
        NodeTest.Kind kind = NODE_TYPES.get(name);
        if (kind == null) {
            CoreFunction function = FUNCTIONS.get(name);
            boolean takesOne = function != null && function.most == 1;
            throw in.error("in XPath 1.0 a function cannot be a step"
                    + (takesOne ? "; write " + name + "(path) for the first node" : ""));
        }
        in.accept(name);
        in.accept("(");
        NodeTest test = new NodeTest(kind, -1);
        if (kind == NodeTest.Kind.INSTRUCTION && in.atLiteral()) {
            names.add(new NameUse("", in.literal(), false, in.next()));
            test = new NodeTest(NodeTest.Kind.TARGET, names.size() - 1);
        }
        if (!in.accept(")")) {
            throw in.expected(test.kind() == NodeTest.Kind.INSTRUCTION ? "a target in quotes or \")\"" : "\")\"");
        }
        return test;
    }

    /** [8] Predicate ::= '[' Expr ']' */
    private List<Condition> predicates() {
        List<Condition> conditions = new ArrayList<>();
        while (in.at("[")) {
            open("[");
            openPredicates++;
            conditions.add(new Condition(expr()));
            openPredicates--;
            close("]", "an operator or \"]\"");
        }
        return conditions;
    }

    private void open(String bracket) {
        if (++depth > DEEPEST) {
            throw in.next().error(XmlException.Kind.LIMIT, "brackets nest more than " + DEEPEST + " deep");
        }
        in.accept(bracket);
    }

    private void close(String bracket, String expected) {
        if (!in.accept(bracket)) {
            throw in.expected(expected);
        }
        depth--;
    }

    /** Checks an expression that has just been read. In a predicate, one that is the same for all nodes runs only once. */
    private Expr finished(Expr expr) {
        if (expr.height > HIGHEST) {
            throw in.next().error(XmlException.Kind.LIMIT, "brackets and the operators around them nest too deep");
        }
        return openPredicates > 0 && Invariant.suits(expr) ? new Invariant(expr, slots++) : expr;
    }

    /** Checks the type of what has just been read. A variable is noted, and checked once it has a value. */
    private Expr requireNodes(Expr expr, int start, String where) {
        if (expr instanceof Variable variable) {
            VariableUse use = variables.get(variable.number);
            variables.set(variable.number, new VariableUse(use.name(), true, use.span()));
        } else if (expr.type != ValueType.NODES) {
            String reason = "expected nodes " + where + ", found " + expr.type.description();
            boolean isDivision = expr.type == ValueType.NUMBER && in.at("/");
            throw in.spanFrom(start)
                    .error(XmlException.Kind.SYNTAX, reason + (isDivision ? "; write div to divide" : ""));
        }
        return expr;
    }

    private static String arity(CoreFunction function) {
        if (function.fewest == function.most) {
            return function.most == 1 ? "1 argument" : function.most + " arguments";
        }
        return function.fewest + " or " + (function.most == Integer.MAX_VALUE ? "more" : function.most) + " arguments";
    }
}
