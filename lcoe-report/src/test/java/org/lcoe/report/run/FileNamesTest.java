package org.lcoe.report.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
    @ParameterizedTest
    @CsvSource({
        "/a/b, /a/b/c/d.lcoe, c/d.lcoe",
        "/a/b, /a/bc/d.lcoe, ../bc/d.lcoe",
        "/, /a/d.lcoe, a/d.lcoe",
        "/a/b, /a/b, .",
        "/a/b, /x/d.lcoe, /x/d.lcoe",
        "C:\\a\\b, C:\\a\\c\\d.lcoe, ../c/d.lcoe",
        "C:\\a, D:\\a\\d.lcoe, D:/a/d.lcoe"
    })
    void namesAFileFromAFolder(String folder, String file, String name) {
        assertThat(FileNames.from(folder).of(file)).isEqualTo(name);
    }
}
