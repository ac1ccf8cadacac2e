/**
 * The STAGE 2 macro processor. Section numbers are those of Kluttig and Alt, <i>Beschreibung des
 * Macroübersetzers STAGE 2</i>.
 *
 * <p>A run has two phases. {@code DefinitionReader} puts each template into the {@code
 * TemplateTree} and has {@code BodyCompiler} turn its body into instructions. Then {@code
 * Processor} reads lines, has {@code TemplateMatcher} find the macro for each, and executes its
 * instructions, which build further lines. Calls are frames on a {@code CallStack}, not Java calls,
 * so their depth does not depend on the host. Lines that can only be output take a shortcut, the
 * {@code Passage}.
 *
 * <p>A step of the budget is one instruction, one branch of the tree tried, or one character read,
 * copied or evaluated.
 */
package rechenwerk.stage2;
