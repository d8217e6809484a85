#pragma once

#include <QObject>

#include <deque>
#include <functional>
#include <mutex>

namespace hiv {

/// Carries calls from other threads to the window's, in order. Those still waiting when it is
/// destroyed are dropped, so declare it before the threads that post to it.
///
/// Use it in place of Qt's queued calls between threads. Those pass under a lock that the thread
/// sanitizer cannot see, and so it would take whatever they carry for a race.
class Mailbox : public QObject {
    Q_OBJECT

public:
    Mailbox();

    /// From any thread. The call is made from the event loop, never at once.
    void post(std::function<void()> call);

signals:
    void posted(QPrivateSignal);

private:
    void deliverOne();

    std::mutex m_mutex;
    std::deque<std::function<void()>> m_calls;
};

} // namespace hiv
