package org.metriscope.model.hierarchy;

import java.util.AbstractList;
import java.util.RandomAccess;

/**
 * Constraints that are made on demand from a structure's own table, which must no longer change. An
 * element keeps such a list as it is, where it would copy another.
 */
public abstract class Tabulated extends AbstractList<Constraint> implements RandomAccess {}
