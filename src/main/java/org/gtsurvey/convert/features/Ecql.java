package org.gtsurvey.convert.features;

import java.util.Map;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Function;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.filter.visitor.DuplicatingFilterVisitor;

/** Parses the ECQL that users type, so that its functions mean what they do elsewhere. */
public final class Ecql {
    /** GeoTools' {@code abs} first cuts its argument to a whole number, and its {@code round} to a float. */
    private static final Map<String, String> FOR_DOUBLES = Map.of("abs", "abs_4", "round", "round_2");

    private Ecql() {}

    public static Filter filter(String text) throws CQLException {
        return (Filter) ECQL.toFilter(text).accept(new WithDoubles(), null);
    }

    /** ECQL has no minus before a name, which is how a depth becomes a height. */
    static Expression expression(String text) throws CQLException {
        return (Expression) ECQL.toExpression(text.matches("(?s)-\\s*[^\\d.\\s].*") ? "0 - " + text.substring(1) : text)
                .accept(new WithDoubles(), null);
    }

    private static final class WithDoubles extends DuplicatingFilterVisitor {
        @Override
        public Object visit(Function function, Object extra) {
            Function copy = (Function) super.visit(function, extra);
            String better = FOR_DOUBLES.get(copy.getName());
            return better == null
                    ? copy
                    : ff.function(better, copy.getParameters().toArray(Expression[]::new));
        }
    }
}
