/** YAML files: their tree with exact places, and the keys and includes of a description. */
package org.ccplan.lang.yaml;
