export interface EntityDataEvents {
  /** The entity is told that an entry was set, or has arrived from the server. */
  update: [id: number];
}
