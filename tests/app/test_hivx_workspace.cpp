#include "tests/app/hivx_process.hpp"

#include <QTest>

using namespace hiv::test;

class HivxWorkspaceTest : public QObject {
    Q_OBJECT

    Hivx m_hivx;

private slots:
    void initTestCase() {
        QVERIFY(QFile::copy(QFINDTESTDATA("../engine/workspace/fixtures/workspace-v1.json"),
                            m_hivx.path("work.json")));
    }

    void comparesAWorkspaceWithItsOwnSettings() {
        const QList<CsvRow> rows = m_hivx("compare work.json").rows();
        QCOMPARE(rows.size(), 2);
        QCOMPARE(rows[0]["scenario"], "Status quo");
        QCOMPARE(rows[1]["scenario"], "Phased linkage");

        m_hivx("scenario cdm-1 --set end_year=2030 --out base.json");
        const QList<CsvRow> byHand =
            m_hivx("compare base.json base.json --set rollout=rapid --set "
                   "linkage_pct=2013:50;2023:90 --size 2000 --members 2 --seed 7 --ensemble "
                   "published --no-cache")
                .rows();
        QCOMPARE(byHand.size(), 2);
        for (const char* column : {"infections", "infections_averted", "seed", "size", "inputs"})
            QCOMPARE(rows[1][column], byHand[1][column]);
    }

    void optionsWinOverAWorkspace() {
        const CsvRow row = m_hivx("costs work.json --seed 9 --discount-pct 0").rows().value(1);
        QCOMPARE(row["seed"], "9");
        QCOMPARE(row["size"], "2000");
        QCOMPARE(row["discount_pct"], "0");
        QCOMPARE(row["currency"], "ZAR");
    }

    void runsAnotherModelsStudy() {
        const CsvRow row =
            m_hivx("run work.json --model kzn --members 1 --indicator prevalence").rows().value(0);
        QCOMPARE(row["scenario"], "As calibrated");
        QCOMPARE(row["model"], "kzn");
    }

    void writesAWorkbookIfTheNameAsksForOne() {
        QCOMPARE(m_hivx("compare work.json --out totals.xlsx").status, 0);
        QVERIFY(m_hivx.read("totals.xlsx").contains("xl/worksheets/sheet1.xml"));
    }

    void readsAWorkspaceSavedAsAnsiAndSaysSo() {
        const QByteArray ansi = QString(m_hivx.read("work.json"))
                                    .toLatin1()
                                    .replace("Phased linkage", "Dur\xE9\x65 \x80");
        m_hivx.write("ansi.json", ansi);
        const HivxOutcome outcome = m_hivx("compare ansi.json");
        QCOMPARE(outcome.rows().value(1)["scenario"], QString("Durée €"));
        QCOMPARE(outcome.errors.count("read as windows-1252"), 1);

        m_hivx.write("damaged.json", QByteArray(ansi).replace("Status quo", "Été"));
        QVERIFY(m_hivx("compare damaged.json").errors.contains("is not Unicode text"));
    }

    void refusesByName() {
        m_hivx.write("newer.json",
                     m_hivx.read("work.json").replace("\"version\": 1", "\"version\": 9"));
        for (const auto& [words, message] :
             {std::pair("run newer.json", "from a newer program"),
              std::pair("run work.json --model thembisa", "Allowed: cdm, kzn"),
              std::pair("compare work.json --model kzn", "only one scenario")}) {
            const HivxOutcome outcome = m_hivx(words);
            QCOMPARE(outcome.status, 2);
            QVERIFY2(outcome.errors.contains(message), qPrintable(outcome.errors));
        }
    }
};

QTEST_GUILESS_MAIN(HivxWorkspaceTest)
#include "test_hivx_workspace.moc"
