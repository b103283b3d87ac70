package io.ttfuzz.internal.remote;

/** What the {@link Host} tells: one line each, the event's ordinal and then its numbers. */
enum HostEvent {
  READY,
  REFUSED,
  CALLED,
  STORED,
  HIT,
  LINE,
  RETURNED,
  MISBEHAVED,
  USED_TABLE,
  NOTED,
  END_OF_CASE
}
