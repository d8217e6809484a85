#include "ui/mailbox.hpp"

#include <QTest>

#include <array>
#include <numeric>
#include <thread>

using namespace hiv;

class TestMailbox : public QObject {
    Q_OBJECT

private slots:
    void callsArriveInOrderOnItsOwnThread() {
        constexpr int count = 2000;
        const auto home = std::this_thread::get_id();
        std::array<std::vector<int>, 2> received;
        std::size_t atHome = 0;
        Mailbox mailbox;
        const auto send = [&](std::size_t sender) {
            for (int number = 0; number < count; ++number)
                mailbox.post([&, sender, number] {
                    received.at(sender).push_back(number);
                    atHome += std::this_thread::get_id() == home ? 1U : 0U;
                });
        };
        const std::jthread first(send, 0);
        const std::jthread second(send, 1);
        QTRY_COMPARE_WITH_TIMEOUT(atHome, 2U * count, 300'000);
        std::vector<int> expected(count);
        std::iota(expected.begin(), expected.end(), 0);
        QVERIFY(received[0] == expected && received[1] == expected);
    }

    void aCallMayDestroyItWithOthersWaiting() {
        auto mailbox = std::make_unique<Mailbox>();
        bool isLateCallMade = false;
        mailbox->post([&] { mailbox.reset(); });
        mailbox->post([&] { isLateCallMade = true; });
        QVERIFY(mailbox);
        QCoreApplication::processEvents();
        QVERIFY(!mailbox && !isLateCallMade);
    }
};

QTEST_GUILESS_MAIN(TestMailbox)
#include "test_mailbox.moc"
