#include "tests/app/hivx_process.hpp"

#include <QTest>

#include <cmath>

using namespace hiv::test;

class TestHivxAnalyses : public QObject {
    Q_OBJECT

    Hivx m_hivx;

    QList<CsvRow> rowsOf(const QString& words) const {
        const HivxOutcome outcome = m_hivx(words + " --size 3000 --members 2");
        if (outcome.status != 0)
            qFatal("%s", qPrintable(outcome.errors));
        return outcome.rows();
    }

    /// The mean in each year, as `hivx run` gives it.
    QMap<int, double> meansOf(const QString& scenario, const QString& indicator) const {
        QMap<int, double> means;
        for (const CsvRow& row :
             rowsOf("run " + scenario + " --group adults --indicator " + indicator))
            means[row["year"].toInt()] = row["mean"].toDouble();
        return means;
    }

private slots:
    void eliminationAgreesWithTheIncidenceCurve() {
        const QList<CsvRow> rows = rowsOf("elimination cdm-1 cdm-2 --threshold 100");
        QCOMPARE(rows[0]["year_of_mean"], "");
        const int year = rows[2]["year_of_mean"].toInt();
        const QMap<int, double> incidence = meansOf("cdm-2", "incidence");
        QVERIFY(incidence[year] < 0.1 && incidence[year - 1] >= 0.1);
        QCOMPARE(rowsOf("elimination cdm-2 --by-member").size(), 4);
        QVERIFY(m_hivx("elimination cdm-2 --size 3000 --members 2").errors.contains("by chance"));
    }

    void targetsAgreeWithTheCascade() {
        const CsvRow met = rowsOf("targets cdm-2")[0];
        QCOMPARE(met["target"] + ' ' + met["rule"], "90-90-90 suppression");
        const int year = met["year_of_mean"].toInt();
        const auto suppressedIn = [&](int when) {
            return rowsOf(QString("cascade cdm-2 --year %1").arg(when))[2]["mean"].toDouble();
        };
        QVERIFY(suppressedIn(year) >= 72.9 && suppressedIn(year - 1) < 72.9);
    }

    void sourcesAddUpToTheInfections() {
        const QString years = " --from-year 2020 --to-year 2040";
        const double total = rowsOf("compare cdm-1 cdm-2" + years)[0]["infections"].toDouble();
        for (const char* breakdown : {"infector_stage", "infector_risk_group"}) {
            double infections = 0;
            double share = 0;
            for (const CsvRow& row : rowsOf("sources cdm-1" + years + " --by " + breakdown)) {
                infections += row["infections"].toDouble();
                share += row["share_pct"].toDouble();
            }
            QVERIFY(std::abs(infections / total - 1) < 1e-8);
            QVERIFY(std::abs(share - 100) < 1e-6);
        }
    }

    void aDifferenceIsTheScenarioLessTheBaseline() {
        const CsvRow last = rowsOf("contrast cdm-1 cdm-2 --indicator prevalence").last();
        QCOMPARE(last["unit"], "percentage_points");
        const double expected =
            meansOf("cdm-2", "prevalence").last() - meansOf("cdm-1", "prevalence").last();
        QVERIFY(std::abs(last["mean"].toDouble() - expected) < 1e-6);
    }

    void aViewSetsScenariosAgainstTheFirstAndRecordsItsInputs() {
        for (const auto& [command, column] :
             {std::pair<QString, QString>("cascade", "mean"),
              std::pair<QString, QString>("sources", "infections")}) {
            const CsvRow without = rowsOf(command + " cdm-1").first();
            const CsvRow with = rowsOf(command + " cdm-3 --set test_acceptance_pct=12").first();
            const CsvRow change =
                rowsOf(command + " cdm-1 cdm-3 --set test_acceptance_pct=12 --view difference")
                    .first();
            const double expected = with[column].toDouble() - without[column].toDouble();
            QVERIFY(std::abs(change[column].toDouble() / expected - 1) < 1e-6);
            QCOMPARE(change["baseline"], "cdm-1");
            QCOMPARE(change["baseline_inputs"], without["inputs"]);
        }
    }

    void everyModelRanksAndFits_data() {
        QTest::addColumn<QString>("worse");
        QTest::addColumn<QString>("better");
        QTest::newRow("cdm") << "cdm-1"
                             << "cdm-2";
        QTest::newRow("kzn") << "kzn-baseline"
                             << "kzn-stack-5";
        QTest::newRow("thembisa") << "thembisa-no-art"
                                  << "thembisa-baseline";
    }
    void everyModelRanksAndFits() {
        QFETCH(QString, worse);
        QFETCH(QString, better);
        const QList<CsvRow> ranks = rowsOf("rank " + worse + ' ' + better);
        QCOMPARE(ranks[0]["rank"] + ranks[1]["rank"], "21");
        const CsvRow target = rowsOf("fit " + better).first();
        QCOMPARE(target["role"], "target");
        QVERIFY(target["mean"].toDouble() > 0);
        QCOMPARE(rowsOf("targets " + better).size(), 4);
    }

    void badInputIsNamed_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("expected");
        QTest::newRow("threshold") << "elimination cdm-1 --threshold 0"
                                   << "0.01";
        QTest::newRow("group") << "targets cdm-1 --group nobody"
                               << "sex_workers";
        QTest::newRow("year") << "rank cdm-1 cdm-2 --year 2064"
                              << "2063";
        QTest::newRow("breakdown") << "sources cdm-1 --by age"
                                   << "infector_stage";
        QTest::newRow("none") << "sources kzn-baseline"
                              << "does not record";
        QTest::newRow("view") << "contrast cdm-1 cdm-2 --view ratio"
                              << "difference, percent";
        QTest::newRow("other view") << "sources cdm-1 cdm-2 --view ratio"
                                    << "absolute, difference, percent";
        QTest::newRow("view of one") << "cascade cdm-1 --view percent"
                                     << "only one scenario";
        QTest::newRow("cost of one") << "costs cdm-1 --view percent"
                                     << "only one scenario";
    }
    void badInputIsNamed() {
        QFETCH(QString, words);
        QFETCH(QString, expected);
        const HivxOutcome outcome = m_hivx(words);
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.errors.contains(expected), qPrintable(outcome.errors));
    }
};

QTEST_GUILESS_MAIN(TestHivxAnalyses)
#include "test_hivx_analyses.moc"
