#include "engine/storage/memory_cache.hpp"
#include "tests/ui/window_driver.hpp"
#include "ui/export/chart_export.hpp"
#include "ui/export/finished_results.hpp"

#include <cmath>

using namespace hiv;

namespace {

/// With one member, a contrast can be worked out from the values on screen.
struct Driver : WindowDriver {
    explicit Driver(ResultCache* cache) : WindowDriver(cache, customQuality(3000, 1)) { settle(); }

    void view(Contrast contrast) const {
        choose(find<QComboBox>("contrast"), static_cast<int>(contrast));
    }
    Chart chartIn(Contrast contrast, const QString& name) const {
        view(contrast);
        return chart(name);
    }
    QString csvOf(const Chart& shown) { return chartCsv(shown, provenanceOf(context)).c_str(); }
};

bool agree(double first, double second) {
    return std::abs(first - second) <= 1e-9 * std::max(std::abs(second), 1.0);
}

/// The signed length of a year's bar, from whichever of its ends is nearer zero.
double netHeightOf(const Chart& chart, std::size_t year) {
    double height = 0;
    for (const ChartSeries& series : chart.series) {
        if (series.kind != ChartSeries::Kind::Boxes)
            continue;
        const ChartPoint& box = series.points.at(year);
        height += std::copysign(box.interval.value_or(Interval()).length(), box.y);
    }
    return height;
}

} // namespace

class TestWindowContrasts : public QObject {
    Q_OBJECT

    MemoryCache m_cache;

private slots:
    void theListIsShownWhereItChangesEveryChart() {
        Driver driver(&m_cache);
        QStringList without;
        for (const QString& tab : driver.window.tabKeys()) {
            // Its runs take long, and test_window_questions has them anyway.
            if (tab == "second-opinion" || !driver.window.showTab(tab))
                continue;
            if (!driver.find<QComboBox>("contrast").isVisible()) {
                without << tab;
                continue;
            }
            driver.view(Contrast::Absolute);
            const auto values = chartsOn(driver.window);
            driver.view(Contrast::Percent);
            const auto changes = chartsOn(driver.window);
            QVERIFY2(!values.empty() && changes.size() == values.size(), qPrintable(tab));
            for (std::size_t index = 0; index < values.size(); ++index)
                QVERIFY2(changes[index].series != values[index].series,
                         qPrintable(values[index].key));
        }
        QCOMPARE(without.join(' '), "table ranking sweeps");
        QCOMPARE(driver.notices(), "");
    }

    void barsShowTheScenarioAgainstTheBaseline_data() {
        QTest::addColumn<QString>("tab");
        QTest::addColumn<QString>("bars");
        QTest::addRow("cascade") << "cascade"
                                 << "cascadeBars";
        QTest::addRow("sources") << "sources"
                                 << "sourcesBars";
    }
    void barsShowTheScenarioAgainstTheBaseline() {
        QFETCH(QString, tab);
        QFETCH(QString, bars);
        Driver driver(&m_cache);
        QVERIFY(driver.window.showTab(tab));
        const Chart values = driver.chart(bars);
        const Chart differences = driver.chartIn(Contrast::Difference, bars);
        const Chart changes = driver.chartIn(Contrast::Percent, bars);
        QVERIFY(differences.subtitle.contains("percentage points, difference from"));
        QCOMPARE(differences.series[0].name, values.series[1].name);
        for (std::size_t row = 0; row < 2; ++row) {
            const double without = values.series[0].points.at(row).x;
            const double with = values.series[1].points.at(row).x;
            QVERIFY(with != without);
            QVERIFY(agree(differences.series[0].points.at(row).x, with - without));
            QVERIFY(agree(changes.series[0].points.at(row).x, 100 * (with / without - 1)));
        }
        QVERIFY(driver.csvOf(changes).section('\n', 0, 0).trimmed().endsWith(",baseline_inputs"));
        QVERIFY(driver.csvOf(changes).contains("_vs_baseline,"));
    }

    void eliminationSharesAreDifferencesInBothContrasts() {
        Driver driver(&m_cache);
        QVERIFY(driver.window.showTab("elimination"));
        const ScenarioEntry first = driver.document.study().baseline();
        // The status quo then falls behind a baseline that eliminates.
        driver.document.setBaseline(driver.document.addPreset("cdm-2"));
        Driver::type(driver.find<QLineEdit>("threshold"), "100");
        QVERIFY(driver.settle());
        for (const Contrast contrast : {Contrast::Difference, Contrast::Percent}) {
            const ChartSeries shares = driver.chartIn(contrast, "eliminationShares").series.at(0);
            QCOMPARE(shares.name.toStdString(), first.scenario.name);
            QCOMPARE(shares.points.front().y, 0.0);
            QCOMPARE(shares.points.back().y, -100.0);
            QVERIFY(!driver.chart("eliminationIncidence").y.isLogarithmic);
            QVERIFY(driver.chart("eliminationIncidence").series.at(0).points.back().y > 0);
        }
    }

    void theFitBecomesResiduals() {
        Driver driver(&m_cache);
        QVERIFY(driver.window.showTab("fit"));
        const Chart values = driver.chart("fitChart");
        const ChartPoint datum = values.series.at(1).points.back();
        const double modelled =
            std::ranges::find(values.series[0].points, datum.x, &ChartPoint::x)->y;
        const Chart differences = driver.chartIn(Contrast::Difference, "fitChart");
        QCOMPARE(differences.series[0].points.back().y, 0.0);
        const ChartPoint residual = differences.series[1].points.back();
        QVERIFY(agree(residual.y, datum.y - modelled));
        QVERIFY(agree(residual.interval.value_or(Interval()).high,
                      datum.interval.value_or(Interval()).high - modelled));
        const Chart changes = driver.chartIn(Contrast::Percent, "fitChart");
        QVERIFY(agree(changes.series[1].points.back().y, 100 * (datum.y / modelled - 1)));
        QVERIFY(driver.csvOf(changes).contains(",percent_change,"));
    }

    void extraCostsStackBothWaysAndKeepTheirStandings() {
        Driver driver(&m_cache);
        QVERIFY(driver.window.showTab("costs"));
        const int selected = driver.document.study().selectedId;
        constexpr std::size_t year = 40;
        const double with = netHeightOf(driver.chart("cost_by_year"), year);
        const Chart plane = driver.chart("cost_effectiveness");
        driver.document.select(driver.document.study().baselineId);
        QVERIFY(driver.settle());
        const double without = netHeightOf(driver.chart("cost_by_year"), year);
        QVERIFY(driver.chartIn(Contrast::Difference, "cost_by_year").emptyText.contains("itself"));

        driver.document.select(selected);
        QVERIFY(driver.settle());
        for (const auto& [contrast, expected] :
             {std::pair(Contrast::Difference, with - without),
              std::pair(Contrast::Percent, 100 * (with / without - 1))}) {
            const Chart extra = driver.chartIn(contrast, "cost_by_year");
            QVERIFY(agree(netHeightOf(extra, year), expected));
            QVERIFY(agree(extra.series.back().points.at(year).y, expected));
            QVERIFY(extra.y.range.value_or(Interval()).low < 0);
        }
        const Chart& shares = driver.chart("cost_effectiveness");
        QVERIFY(shares.series.at(1).points[0].x > 0 && shares.series[1].points[0].x < 100);
        QVERIFY(shares.series[1].style == plane.series[1].style);
        QVERIFY(driver.csvOf(shares).contains(",extra_cost_pct,"));
    }

    void aBaselineThatCostsNothingHasNoPercentage() {
        Driver driver(&m_cache);
        driver.document.setModel("kzn");
        driver.document.setQuality(customQuality(0, 1));
        driver.document.edit({}, [&](Study& study) {
            for (const CostComponent& component :
                 driver.document.description().economics.components)
                study.costs.unitCosts[component.key] = component.key == "prep" ? 100 : 0;
        });
        QVERIFY(driver.settle() && driver.window.showTab("costs"));
        const Chart plane = driver.chartIn(Contrast::Percent, "cost_effectiveness");
        QVERIFY(plane.series.empty() && plane.emptyText.contains("costs nothing"));
        QVERIFY(driver.chart("cost_by_year").emptyText.contains("costs nothing"));
        QVERIFY(netHeightOf(driver.chartIn(Contrast::Difference, "cost_by_year"), 5) > 0);
    }
};

QTEST_MAIN(TestWindowContrasts)
#include "test_window_contrasts.moc"
