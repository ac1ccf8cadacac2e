// Rewrites the package's classes. The version is JRuby's, since the specs run with both.
//DEPS org.ow2.asm:asm-commons:9.7.1
