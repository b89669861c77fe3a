package org.gtsurvey.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OutsideTest {
    @Test
    void whatIsMissingSkipsWithItsName() {
        assertThatThrownBy(() -> Outside.require(false, "cavern", false))
                .isInstanceOf(org.opentest4j.TestAbortedException.class)
                .hasMessageContaining("cavern is missing");
    }

    @Test
    void whatIsMissingFailsInCi() {
        assertThatThrownBy(() -> Outside.require(false, "cavern", true)).isInstanceOf(AssertionError.class);
    }
}
