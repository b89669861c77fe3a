package org.gtsurvey.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parsed JSON: maps, lists, numbers, texts, booleans and nulls. */
public record Json(Object value) {
    public static Json parse(String text) throws IOException {
        try (com.fasterxml.jackson.core.JsonParser parser = com.fasterxml.jackson.core.JsonFactory.builder()
                .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build()
                .createParser(text)) {
            parser.nextToken();
            Json json = new Json(read(parser));
            assertThat(parser.nextToken()).as("what follows the JSON").isNull();
            return json;
        }
    }

    private static Object read(com.fasterxml.jackson.core.JsonParser parser) throws IOException {
        switch (parser.currentToken()) {
            case START_OBJECT:
                Map<String, Object> map = new LinkedHashMap<>();
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    parser.nextToken();
                    map.put(key, read(parser));
                }
                return map;
            case START_ARRAY:
                List<Object> list = new ArrayList<>();
                while (!parser.nextToken().isStructEnd()) {
                    list.add(read(parser));
                }
                return list;
            case VALUE_NULL:
                return null;
            case VALUE_STRING:
                return parser.getText();
            default:
                return parser.currentToken().isBoolean() ? parser.getBooleanValue() : parser.getNumberValue();
        }
    }

    /** Follows keys and indexes. A missing key gives a null value. */
    public Json at(Object... path) {
        Object found = value;
        for (Object step : path) {
            found = step instanceof Integer index ? ((List<?>) found).get(index) : ((Map<?, ?>) found).get(step);
        }
        return new Json(found);
    }

    public List<Json> list() {
        return ((List<?>) value).stream().map(Json::new).toList();
    }

    public List<String> keys() {
        return ((Map<?, ?>) value).keySet().stream().map(String.class::cast).toList();
    }

    public String text() {
        return value == null ? null : value.toString();
    }

    public double number() {
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    public double number(double otherwise) {
        return value == null ? otherwise : number();
    }

    /** All the numbers in nested lists. */
    public double[] numbers() {
        return value instanceof List
                ? list().stream()
                        .flatMapToDouble(item -> Arrays.stream(item.numbers()))
                        .toArray()
                : new double[] {number()};
    }
}
