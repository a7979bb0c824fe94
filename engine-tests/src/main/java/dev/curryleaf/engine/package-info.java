/** This module has only tests. They call the cache as users do, through generated code. */
package dev.curryleaf.engine;
