#include "tests/app/hivx_process.hpp"

#include <QTest>

#include <cmath>

using namespace hiv::test;

class TestHivxCosts : public QObject {
    Q_OBJECT

    Hivx m_hivx;

    QList<CsvRow> rowsOf(const QString& words) const {
        const HivxOutcome outcome = m_hivx(words);
        if (outcome.status != 0)
            qFatal("%s", qPrintable(outcome.errors));
        return outcome.rows();
    }

    static bool agree(double first, double second) { return std::abs(first / second - 1) < 1e-8; }

private slots:
    void yearlyCostsAddUpToTheTotal() {
        const QString words = "costs kzn-baseline kzn-stack-5 --members 2 --cost prep=100,5";
        const CsvRow totals = rowsOf(words).at(1);
        QVERIFY(totals["unit_costs"].contains("prep=100.5"));
        QCOMPARE(totals["standing_by_qalys"], "efficient");
        double discounted = 0;
        for (const CsvRow& row : rowsOf(words + " --by-year"))
            if (row["scenario"] == "kzn-stack-5" && row["component"] != "total")
                discounted += row["discounted_cost"].toDouble();
        QVERIFY(agree(discounted, totals["cost"].toDouble()));

        double extra = 0;
        for (const CsvRow& row : rowsOf(words + " --by-year --view difference"))
            if (row["component"] != "total")
                extra += row["extra_cost"].toDouble();
        QVERIFY(agree(extra, rowsOf(words + " --discount-pct 0").at(1)["extra_cost"].toDouble()));
    }

    void costsSweepsAndComparisonsAgree() {
        const QString scenarios = " kzn-baseline kzn-stack-5 --members 1";
        const CsvRow swept = rowsOf("sweep" + scenarios + " --vary art_early_pct=0:50:2").at(2);
        const QString changed = scenarios + " --set art_early_pct=50";
        QCOMPARE(swept["art_early_pct"], "50");
        QCOMPARE(swept["infections_averted"],
                 rowsOf("compare" + changed).at(1)["infections_averted"]);
        QCOMPARE(swept["cost_per_qaly"], rowsOf("costs" + changed).at(1)["cost_per_qaly"]);
        QCOMPARE(swept["extra_cost"],
                 rowsOf("tornado" + scenarios + " --vary art_early_pct=0:50 --outcome extra_cost")
                     .at(1)["at_high"]);
    }

    void anAgentBasedModelIsCostedAndSweptToo() {
        const QString scenarios = " cdm-1 cdm-2 --size 3000 --members 2";
        const CsvRow row = rowsOf("costs" + scenarios).at(1);
        QVERIFY(row["qalys_gained"].toDouble() > 0);
        QCOMPARE(row["currency"], "unstated");
        QCOMPARE(rowsOf("sweep" + scenarios + " --vary linkage_pct=50:100:2").at(2)["qalys_gained"],
                 row["qalys_gained"]);
    }

    void readyMadeSweepsRun() {
        QVERIFY(rowsOf("sweep").size() >= 5);
        QCOMPARE(rowsOf("sweep kzn-s7").size(), 16);
        QCOMPARE(rowsOf("sweep kzn-s10").size(), 6 * 11);
        const QList<CsvRow> bars = rowsOf("tornado kzn-tornado");
        QVERIFY(bars.at(1)["swing"].toDouble() > bars.last()["swing"].toDouble());
        const QString mixes = "sweep kzn-s9 --random 12 --threads ";
        QCOMPARE(rowsOf(mixes + "1").size(), 13);
        QCOMPARE(m_hivx(mixes + "1").output, m_hivx(mixes + "3").output);
    }

    void pricesSayWhereTheyComeFrom() {
        const CsvRow row =
            rowsOf("costs kzn-baseline --prices --currency ZAR --exchange-rate 8")[0];
        QCOMPARE(row["unit_cost"].toDouble(), 8 * row["default"].toDouble());
        QCOMPARE(row["default_price_year"], "2012");
        QVERIFY(row["default_source"].startsWith("Our assumption"));
        QVERIFY(m_hivx("costs kzn-baseline --prices --currency ZAR").errors.contains("converted"));
    }

    void calculatesPrepEffectiveness() {
        QCOMPARE(rowsOf("calculate").at(0)["id"], "prep-effectiveness");
        QVERIFY(rowsOf("calculate prep-effectiveness --set follow_up_years=5")
                    .at(0)["effectiveness_pct"]
                    .startsWith("68.76"));
    }

    void refusesBadInputByName_data() {
        QTest::addColumn<QString>("named");
        const auto add = [](const char* words, const char* named) {
            QTest::newRow(words) << named;
        };
        add("costs kzn-baseline kzn-stack-1 --cost prep=-5", "prep cannot be \"-5\"");
        add("costs kzn-baseline kzn-stack-1 --cost pill=5", "no unit cost \"pill\"");
        add("costs kzn-baseline kzn-stack-1 --cost prep", "--cost cannot be \"prep\"");
        add("costs kzn-baseline kzn-stack-1 --discount-pct 99", "--discount-pct cannot be \"99\"");
        add("costs kzn-baseline cdm-1", "for the model cdm");
        add("run kzn-baseline --set prep_15_24_pct=101", "prep_15_24_pct cannot be \"101\"");
        add("sweep kzn-baseline", "no ready-made sweep \"kzn-baseline\"");
        add("sweep kzn-s9 --vary art_early_pct=0:200", "art_early_pct cannot be \"200\"");
        add("tornado kzn-tornado --outcome joy", "outcome cannot be \"joy\"");
        add("calculate prep-effectiveness --set adherence_pct=-1", "adherence_pct cannot be");
    }

    void refusesBadInputByName() {
        QFETCH(QString, named);
        const HivxOutcome outcome = m_hivx(QTest::currentDataTag());
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.errors.contains(named), qPrintable(outcome.errors));
        QVERIFY(outcome.output.isEmpty());
    }
};

QTEST_GUILESS_MAIN(TestHivxCosts)
#include "test_hivx_costs.moc"
