#pragma once

namespace allot {

class MessageBus;
class Notifications;

/// Says who hears which event. Handlers run after the commit, so whatever must never be lost is
/// written by the command itself.
void subscribeAll(MessageBus &bus, Notifications &notifications);

} // namespace allot
