import { pickRules } from '@modspec/core';

export type StorageNetworkVersion = '1.5.34' | '1.6.16';

/** Everything in which the versions differ. */
export interface Rules {
  /** A controller that cannot run disconnects its members instead of scanning. */
  readonly scanNeedsRunningController: boolean;
  /** The scan is led off by whatever tile is at the controller's position by now. */
  readonly scanStartsFromTile: boolean;
  readonly dropsNodesOfOtherNetworks: boolean;
  readonly coversStopConduction: boolean;
  readonly canSimulateScan: boolean;
  readonly updateNeedsRunningNetwork: boolean;
  readonly nodesActOnFirstChangeAtOnce: boolean;
  /** One node that throws while writing is left out, rather than failing the save. */
  readonly savesAroundFaultyNodes: boolean;
  readonly savesDirectionAndVersion: boolean;
}

const RULES: Readonly<Record<StorageNetworkVersion, Rules>> = {
  '1.5.34': {
    scanNeedsRunningController: true,
    scanStartsFromTile: false,
    dropsNodesOfOtherNetworks: false,
    coversStopConduction: false,
    canSimulateScan: false,
    updateNeedsRunningNetwork: false,
    nodesActOnFirstChangeAtOnce: false,
    savesAroundFaultyNodes: false,
    savesDirectionAndVersion: false,
  },
  '1.6.16': {
    scanNeedsRunningController: false,
    scanStartsFromTile: true,
    dropsNodesOfOtherNetworks: true,
    coversStopConduction: true,
    canSimulateScan: true,
    updateNeedsRunningNetwork: true,
    nodesActOnFirstChangeAtOnce: true,
    savesAroundFaultyNodes: true,
    savesDirectionAndVersion: true,
  },
};

export function rulesOf(version: StorageNetworkVersion): Rules {
  return pickRules(RULES, version, 'Refined Storage');
}
