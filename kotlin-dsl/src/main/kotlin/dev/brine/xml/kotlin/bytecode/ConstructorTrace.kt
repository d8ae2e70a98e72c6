package dev.brine.xml.kotlin.bytecode

import java.lang.reflect.Constructor
import java.lang.reflect.Field
import java.lang.reflect.Method
import java.lang.reflect.Modifier

/**
 * Finds the [Provenance] of each field of a class, by following its constructor and its superclasses' without
 * running them. It follows straight code only: whatever a branch or an unfamiliar operation decides is unknown.
 */
internal class ConstructorTrace(constructor: Constructor<*>, parameterCount: Int) {
    private val classes = generateSequence<Class<*>>(constructor.declaringClass) { it.superclass }.toList()
    private val files = HashMap<Class<*>, ClassFile?>()
    private val fields = HashMap<Field, Provenance>()

    /** Whether a class loader withheld code that the trace needed. */
    var lacksCode = false
        private set

    /** Whether the constructor hands the object to code that was not followed, which may change it or keep it. */
    var sharesThis = false
        private set

    /** The parameters whose copies the constructor goes on to use, and so may change. */
    val usedCopies: MutableSet<Int> = HashSet()

    /** The parameters that the constructor always changes in place, as with `items.add(x)`. */
    val changedInPlace: MutableSet<Int> = HashSet()

    init {
        val arguments = List(constructor.parameterCount) {
            if (it < parameterCount) Provenance.Parameter(it) else Provenance.CONSTANT
        }
        follow(constructor.declaringClass, MemberReference("", "<init>", constructor.signature.drop(6)), arguments)
    }

    fun provenanceOf(field: Field): Provenance =
        fields[field].takeIf { Modifier.isFinal(field.modifiers) || !sharesThis } ?: Provenance.Unknown

    /** Returns the provenance of what [getter] gives for an object that was just constructed. */
    fun provenanceOf(getter: Method): Provenance = Frame(
        getter.declaringClass,
        hashMapOf(0 to Provenance.This),
    ).run(codeOf(getter.declaringClass, getter.signature))

    fun fieldsReadBy(getter: Method): List<Field> = codeOf(getter.declaringClass, getter.signature)
        .filter { it.opcode == Opcodes.GETFIELD }
        .mapNotNull { fieldOf(checkNotNull(it.member)) }

    /** Tells whether the block of a `by lazy` reads a clock, a counter or a random source. */
    fun isLazilyVarying(delegate: Field): Boolean {
        val file = fileOf(delegate.declaringClass) ?: return false
        // The compiler names the block of the field x$delegate x_delegate$lambda$0.
        val blocks = file.signatures.filter { it.startsWith(delegate.name.replace('$', '_') + "\$lambda") }
        return blocks.flatMap { file.codeOf(it).orEmpty() }.any { it.member?.isVarying == true }
    }

    private fun fileOf(type: Class<*>) = files.getOrPut(type) { ClassFile.of(type) }

    private fun codeOf(type: Class<*>, signature: String): List<Operation> =
        fileOf(type)?.codeOf(signature) ?: emptyList<Operation>().also { lacksCode = true }

    private fun fieldOf(reference: MemberReference): Field? = classes.dropWhile { it.name != reference.owner }
        .firstNotNullOfOrNull { type -> type.declaredFields.find { it.name == reference.name } }

    private fun follow(type: Class<*>, constructor: MemberReference, arguments: List<Provenance>) {
        if (type.classLoader == null) return // The JDK's constructors set none of the user's fields.
        val slots = constructor.parameterWidths.runningFold(1, Int::plus)
        val locals = slots.zip(arguments).toMap(hashMapOf<Int, Provenance>(0 to Provenance.This))
        Frame(type, locals).run(codeOf(type, constructor.signature))
    }

    /** One method's locals and operand stack. An empty stack yields Unknown, so clearing it is always safe. */
    private inner class Frame(private val owner: Class<*>, private val locals: MutableMap<Int, Provenance>) {
        private val stack = ArrayList<Provenance>()
        private val jumpTargets = HashSet<Int>()
        private var endOfBranches = 0
        private var isInBranch = false
        private var hasCalledSuper = false

        /** Returns the provenance of the method's result. */
        fun run(code: List<Operation>): Provenance {
            for (operation in code) {
                if (operation.offset in jumpTargets) stack.clear()
                isInBranch = operation.offset < endOfBranches
                if (operation.opcode in Opcodes.VALUE_RETURNS) return if (isInBranch) Provenance.Unknown else pop()
                step(operation)
            }
            return Provenance.Unknown
        }

        private fun step(operation: Operation): Unit = with(Opcodes) {
            val slot = operation.operand
            when (operation.opcode) {
                NOP, CHECKCAST, ARRAYLENGTH -> Unit
                in CONSTANTS -> stack += Provenance.CONSTANT
                in LOADS -> stack += locals[slot] ?: Provenance.Unknown
                in STORES -> locals[slot] = assigned(pop(), locals[slot])
                IINC -> locals[slot] = Provenance.Unknown
                DUP -> stack += stack.lastOrNull() ?: Provenance.Unknown
                POP -> stack.removeLastOrNull()
                NEW -> stack += Provenance.Unknown
                in ARITHMETIC -> stack += Provenance.computedFrom(pop(2))
                in NEGATIONS -> stack += Provenance.computedFrom(pop(1))
                in CONVERSIONS -> stack += Provenance.computedFrom(pop(1)).withoutOneStep()
                GETSTATIC -> stack += staticValue(checkNotNull(operation.member))
                GETFIELD -> stack += fieldValue(checkNotNull(operation.member))
                PUTFIELD -> store(checkNotNull(operation.member))
                in INVOCATIONS -> invoke(operation.opcode, checkNotNull(operation.member))
                in JUMPS, TABLESWITCH, LOOKUPSWITCH -> branchTo(operation.operand)
                else -> noteUseOfCopies(pop(stack.size))
            }
        }

        private fun pop(): Provenance = stack.removeLastOrNull() ?: Provenance.Unknown

        private fun pop(count: Int): List<Provenance> = List(count) { pop() }.asReversed()

        private fun Provenance.withoutOneStep() = if (this is Provenance.Computed) copy(isOneStep = false) else this

        private fun noteUseOfCopies(values: List<Provenance>) {
            values.filterIsInstance<Provenance.Copy>().mapTo(usedCopies) { it.index }
        }

        private fun branchTo(target: Int) {
            jumpTargets += target
            endOfBranches = maxOf(endOfBranches, target)
            stack.clear()
        }

        private fun assigned(new: Provenance, old: Provenance?) =
            if (isInBranch) Provenance.unknownFrom(listOf(new, old)) else new

        // An enum constant or an object is a static field of its own class.
        private fun staticValue(field: MemberReference): Provenance {
            val isConstant = field.name[0].isUpperCase() && field.descriptor == "L${field.owner.replace('.', '/')};"
            return if (isConstant) Provenance.CONSTANT else Provenance.Unknown
        }

        private fun fieldValue(reference: MemberReference): Provenance =
            fieldOf(reference).takeIf { pop() == Provenance.This }?.let(::provenanceOf) ?: Provenance.Unknown

        private fun store(reference: MemberReference) {
            val (receiver, value) = pop(2)
            if (value == Provenance.This) sharesThis = true
            val field = fieldOf(reference) ?: return
            fields[field] = if (receiver == Provenance.This) assigned(value, fields[field]) else Provenance.Unknown
        }

        private fun invoke(opcode: Int, method: MemberReference) {
            val hasReceiver = opcode != Opcodes.INVOKESTATIC && opcode != Opcodes.INVOKEDYNAMIC
            val arguments = pop(method.parameterWidths.size + if (hasReceiver) 1 else 0)
            val isConstructor = method.name == "<init>"
            val next = listOfNotNull(owner, owner.superclass).find { it.name == method.owner }
            // A branch among the arguments clears the receiver off the stack, so the call is known by its owner.
            if (isConstructor && next != null && !hasCalledSuper) {
                hasCalledSuper = true
                return follow(next, method, arguments.drop(1))
            }
            if (method.owner != "kotlin.jvm.internal.Intrinsics") noteUseOfCopies(arguments)
            val subject = arguments.firstOrNull()
            if (subject is Provenance.Parameter && method.changesAList && !isInBranch) changedInPlace += subject.index
            // A lambda that captures the object stands for it. Given to `lazy`, it does not run in the constructor.
            if (opcode == Opcodes.INVOKEDYNAMIC &&
                Provenance.This in arguments
            ) {
                return stack.plusAssign(Provenance.This)
            }
            val isShared = Provenance.This in arguments && method.owner != "kotlin.LazyKt"
            if (isShared || (hasReceiver && method.owner == owner.name)) sharesThis = true
            // A constructor leaves its object on the stack, where `new` and `dup` put it.
            if (isConstructor) pop()
            if (isConstructor || !method.descriptor.endsWith(")V")) stack += method.resultFor(arguments)
        }
    }
}
