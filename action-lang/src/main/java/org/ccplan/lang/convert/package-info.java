/** Writes any description as one YAML file that reads back with the same meaning. */
package org.ccplan.lang.convert;
